package synclab.harness.kernel;

/** Makes every choice of a run. */
public interface Chooser {
  /** A {@link Choice} that {@link Execution#allows}, or {@link Choice#STOP}. */
  int next(Execution execution);

  /** A number below {@code bound}, which is at least 2. */
  int pick(int bound);

  /** Whether it calls {@link Execution#hash}, for which a run has to keep footprints. */
  default boolean hashesStates() {
    return false;
  }
}
