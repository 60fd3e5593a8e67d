package synclab.harness.kernel;

import java.util.SplittableRandom;

/** The clock and the random numbers of one run. Both repeat, and neither is in the state's hash. */
final class Environment {
  private static final long TICK_NANOS = 1_000_000;
  private static final long LONGEST_WAIT_NANOS = 1L << 50;
  private static final int STREAMS = 4;

  private final Outcome outcome;
  private long now;
  private int clockReads;
  private long randomState;

  Environment(Outcome outcome) {
    this.outcome = outcome;
  }

  void pass(long nanos) {
    now += Math.max(0, Math.min(nanos, LONGEST_WAIT_NANOS));
  }

  /** Time runs faster the more it is watched, so that a loop that waits for a deadline ends. */
  long nanoTime() {
    outcome.unprovable = "it reads the clock";
    pass(TICK_NANOS << Math.min(clockReads++ / 16, 16));
    return now;
  }

  long random(Execution execution) {
    outcome.unprovable = "it draws random numbers";
    randomState = new SplittableRandom(randomState + execution.pick(STREAMS)).nextLong();
    return randomState;
  }
}
