package synclab.harness.bench;

import java.util.List;

/**
 * What to measure.
 *
 * @param loads the numbers of threads to try, one after another
 * @param warmUps how many rounds of each load are not counted
 * @param rounds how many are
 * @param roundMillis how long a round should take
 */
public record Plan(List<Load> loads, int warmUps, int rounds, int roundMillis) {
  /** How many threads use each end. */
  public record Load(int producers, int consumers) {}
}
