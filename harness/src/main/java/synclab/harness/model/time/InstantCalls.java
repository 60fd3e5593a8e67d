package synclab.harness.model.time;

import java.time.Instant;
import synclab.harness.model.lang.SystemCalls;

/** {@link Instant#now()} reads the clock of the run. */
public final class InstantCalls {
  private InstantCalls() {}

  public static Instant now() {
    return Instant.ofEpochMilli(SystemCalls.currentTimeMillis());
  }
}
