package synclab.harness.model.time;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** {@link LocalTime#now()} reads the clock of the run. */
public final class LocalTimeCalls {
  private LocalTimeCalls() {}

  public static LocalTime now() {
    return now(ZoneOffset.UTC);
  }

  public static LocalTime now(ZoneId zone) {
    return LocalTime.ofInstant(InstantCalls.now(), zone);
  }
}
