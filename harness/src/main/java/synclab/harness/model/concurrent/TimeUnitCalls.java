package synclab.harness.model.concurrent;

import java.util.concurrent.TimeUnit;
import synclab.harness.kernel.Sync;
import synclab.harness.model.lang.ThreadModel;

/** The waiting methods of {@link TimeUnit}. */
public final class TimeUnitCalls {
  private static final int NANOS_PER_MILLI = 1_000_000;

  private TimeUnitCalls() {}

  public static void sleep(TimeUnit unit, long timeout) throws InterruptedException {
    long nanos = unit.toNanos(timeout);
    if (nanos > 0) {
      ThreadModel.sleep(nanos / NANOS_PER_MILLI, (int) (nanos % NANOS_PER_MILLI));
    }
  }

  public static void timedWait(TimeUnit unit, Object monitor, long timeout)
      throws InterruptedException {
    if (timeout > 0) {
      Sync.monitorWait(monitor, unit.toNanos(timeout));
    }
  }

  public static void timedJoin(TimeUnit unit, ThreadModel thread, long timeout)
      throws InterruptedException {
    long nanos = unit.toNanos(timeout);
    if (nanos > 0) {
      thread.join(nanos / NANOS_PER_MILLI, (int) (nanos % NANOS_PER_MILLI));
    }
  }
}
