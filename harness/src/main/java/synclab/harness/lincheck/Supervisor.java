package synclab.harness.lincheck;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import synclab.harness.Progress;
import synclab.harness.real.Crash;
import synclab.harness.real.SolutionLoader;
import synclab.harness.result.EngineResult;

/** Runs a check on a thread of its own, and gives it up if it comes to a halt. */
final class Supervisor {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration BLOCKED = Duration.ofSeconds(1);
  private static final Duration STALLED = Duration.ofSeconds(25);
  private static final Duration TO_UNWIND = Duration.ofSeconds(3);

  /** Lincheck's agent belongs to the whole JVM. */
  private static final Semaphore TURN = new Semaphore(1);

  private static volatile boolean wedged;

  private Supervisor() {}

  static EngineResult run(Check<?> check, Copy copy, Progress progress) {
    try {
      while (!TURN.tryAcquire(TICK.toMillis(), TimeUnit.MILLISECONDS)) {
        if (wedged) {
          return EngineResult.skipped(
              LincheckEngine.NAME, "Lincheck is still busy with an earlier solution");
        }
      }
      Thread driver = new Thread(() -> drive(check, copy), "lincheck");
      driver.setDaemon(true);
      driver.start();
      if (watch(driver, check, copy, progress)) {
        return check.result();
      }
      wedged = true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      copy.giveUp("the grading was interrupted");
    }
    return EngineResult.skipped(LincheckEngine.NAME, String.valueOf(copy.obstacle()));
  }

  private static void drive(Check<?> check, Copy copy) {
    try {
      check.run();
    } catch (Throwable e) {
      copy.giveUp("Lincheck failed with " + Crash.of(e).exception());
    } finally {
      copy.stop();
      wedged = false;
      TURN.release();
    }
  }

  /** Returns whether the driver has ended. */
  private static boolean watch(Thread driver, Check<?> check, Copy copy, Progress progress)
      throws InterruptedException {
    long seen = -1;
    Duration stalled = Duration.ZERO;
    Duration blocked = Duration.ZERO;
    for (driver.join(TICK.toMillis()); driver.isAlive(); driver.join(TICK.toMillis())) {
      long runs = check.runs();
      progress.advanced(check.currentWorkload(), runs);
      stalled = runs == seen ? stalled.plus(TICK) : Duration.ZERO;
      blocked = runs == seen && waitsInSolution(driver) ? blocked.plus(TICK) : Duration.ZERO;
      seen = runs;
      if (stalled.compareTo(STALLED) > 0 || blocked.compareTo(BLOCKED) > 0) {
        copy.giveUp(
            blocked.isZero()
                ? "a run did not end under Lincheck"
                : "the solution waits although no other thread runs");
        driver.interrupt();
        driver.join(TO_UNWIND.toMillis());
        return !driver.isAlive();
      }
    }
    return true;
  }

  /** The driver runs the solution only when no other thread does. */
  private static boolean waitsInSolution(Thread driver) {
    return driver.getState() != Thread.State.RUNNABLE
        && SolutionLoader.place(driver.getStackTrace()) != null;
  }
}
