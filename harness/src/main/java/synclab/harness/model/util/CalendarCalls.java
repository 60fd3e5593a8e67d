package synclab.harness.model.util;

import java.util.Calendar;
import synclab.harness.model.lang.SystemCalls;

/** {@link Calendar#getInstance()} reads the clock of the run. */
public final class CalendarCalls {
  private CalendarCalls() {}

  public static Calendar getInstance() {
    Calendar calendar = Calendar.getInstance();
    calendar.setTimeInMillis(SystemCalls.currentTimeMillis());
    return calendar;
  }
}
