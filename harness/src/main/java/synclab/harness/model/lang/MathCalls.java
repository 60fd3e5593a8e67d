package synclab.harness.model.lang;

import synclab.harness.model.util.RandomModel;

/** {@link Math#random} repeats with the schedule. */
public final class MathCalls {
  private MathCalls() {}

  public static double random() {
    return new RandomModel().nextDouble();
  }
}
