package synclab.harness.model.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** {@link LocalDate#now()} reads the clock of the run. */
public final class LocalDateCalls {
  private LocalDateCalls() {}

  public static LocalDate now() {
    return now(ZoneOffset.UTC);
  }

  public static LocalDate now(ZoneId zone) {
    return LocalDate.ofInstant(InstantCalls.now(), zone);
  }
}
