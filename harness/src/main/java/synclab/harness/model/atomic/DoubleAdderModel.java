package synclab.harness.model.atomic;

import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.DoubleAdder}, as one cell. */
public class DoubleAdderModel extends Number {
  private static final long serialVersionUID = 1;

  private double sum;

  public DoubleAdderModel() {}

  public void add(double delta) {
    Sync.update(this);
    sum += delta;
    Sync.describe(this, "adds {v} to {}", delta);
  }

  public double sum() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", sum);
    return sum;
  }

  public void reset() {
    sumThenReset();
  }

  public double sumThenReset() {
    Sync.update(this);
    Sync.describe(this, "resets {}");
    double old = sum;
    sum = 0;
    return old;
  }

  @Override
  public int intValue() {
    return (int) sum();
  }

  @Override
  public long longValue() {
    return (long) sum();
  }

  @Override
  public float floatValue() {
    return (float) sum();
  }

  @Override
  public double doubleValue() {
    return sum();
  }

  @Override
  public String toString() {
    return String.valueOf(sum());
  }

  @Override
  public int hashCode() {
    return Sync.identityHash(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
