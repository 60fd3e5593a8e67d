package synclab.harness.model.lang;

import synclab.harness.model.util.RandomModel;

/** {@link StrictMath#random} repeats with the schedule. */
public final class StrictMathCalls {
  private StrictMathCalls() {}

  public static double random() {
    return new RandomModel().nextDouble();
  }
}
