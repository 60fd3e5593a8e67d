package synclab.harness.model.time;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** {@link OffsetDateTime#now()} reads the clock of the run. */
public final class OffsetDateTimeCalls {
  private OffsetDateTimeCalls() {}

  public static OffsetDateTime now() {
    return now(ZoneOffset.UTC);
  }

  public static OffsetDateTime now(ZoneId zone) {
    return OffsetDateTime.ofInstant(InstantCalls.now(), zone);
  }
}
