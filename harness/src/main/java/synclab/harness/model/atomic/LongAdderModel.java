package synclab.harness.model.atomic;

import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.LongAdder}, as one cell. */
public class LongAdderModel extends Number {
  private static final long serialVersionUID = 1;

  private long sum;

  public LongAdderModel() {}

  public void add(long delta) {
    Sync.update(this);
    sum += delta;
    Sync.describe(this, "adds {v} to {}", delta);
  }

  public void increment() {
    add(1);
  }

  public void decrement() {
    add(-1);
  }

  public long sum() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", sum);
    return sum;
  }

  public void reset() {
    sumThenReset();
  }

  public long sumThenReset() {
    Sync.update(this);
    Sync.describe(this, "resets {}");
    long old = sum;
    sum = 0;
    return old;
  }

  @Override
  public int intValue() {
    return (int) sum();
  }

  @Override
  public long longValue() {
    return sum();
  }

  @Override
  public float floatValue() {
    return (float) sum();
  }

  @Override
  public double doubleValue() {
    return (double) sum();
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
