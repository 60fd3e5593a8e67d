package synclab.harness.model.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** {@link LocalDateTime#now()} reads the clock of the run. */
public final class LocalDateTimeCalls {
  private LocalDateTimeCalls() {}

  public static LocalDateTime now() {
    return now(ZoneOffset.UTC);
  }

  public static LocalDateTime now(ZoneId zone) {
    return LocalDateTime.ofInstant(InstantCalls.now(), zone);
  }
}
