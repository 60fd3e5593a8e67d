package synclab.harness.model.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** {@link ZonedDateTime#now()} reads the clock of the run. */
public final class ZonedDateTimeCalls {
  private ZonedDateTimeCalls() {}

  public static ZonedDateTime now() {
    return now(ZoneOffset.UTC);
  }

  public static ZonedDateTime now(ZoneId zone) {
    return ZonedDateTime.ofInstant(InstantCalls.now(), zone);
  }
}
