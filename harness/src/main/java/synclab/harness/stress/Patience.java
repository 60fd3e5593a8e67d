package synclab.harness.stress;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;

/** How the engine's own thread waits. Running out of patience never leads to a finding. */
final class Patience {
  /** Most waits are over long before Awaitility's shortest interval. */
  private static final int QUICK_LOOKS = 40;

  private static final long QUICK_PAUSE_NANOS = 30_000;

  private Patience() {}

  /** Whether the condition came to hold in time. */
  static boolean until(Duration limit, BooleanSupplier condition) {
    for (int look = 0; look < QUICK_LOOKS; look++) {
      if (condition.getAsBoolean()) {
        return true;
      }
      LockSupport.parkNanos(QUICK_PAUSE_NANOS);
    }
    try {
      Awaitility.await()
          .dontCatchUncaughtExceptions()
          .pollInSameThread()
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(1))
          .atMost(limit)
          .until(condition::getAsBoolean);
      return true;
    } catch (ConditionTimeoutException e) {
      return condition.getAsBoolean();
    }
  }
}
