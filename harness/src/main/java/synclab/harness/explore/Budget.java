package synclab.harness.explore;

import synclab.harness.Settings;

/** How much a search may do. All of it counts steps, so that no result depends on the machine. */
record Budget(long proof, long samples, int states) {
  /** The most spurious wake-ups in one schedule. */
  static final int SPURIOUS_WAKE_UPS = 1;

  private static final long PROOF_STEPS = 4_000_000;
  private static final long SAMPLE_STEPS = 100_000;
  private static final int STATES = 1 << 19;
  private static final int THOROUGH_FACTOR = 40;
  private static final int THOROUGH_STATES = 1 << 21;

  /** The budget of one scenario. */
  static Budget of(Settings settings) {
    long percent = (long) settings.budgetPercent() * (settings.thorough() ? THOROUGH_FACTOR : 1);
    return new Budget(
        PROOF_STEPS * percent / 100,
        SAMPLE_STEPS * percent / 100,
        settings.thorough() ? THOROUGH_STATES : STATES);
  }
}
