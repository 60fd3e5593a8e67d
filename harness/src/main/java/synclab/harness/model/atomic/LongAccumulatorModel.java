package synclab.harness.model.atomic;

import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.LongAccumulator}, as one cell. */
@SuppressWarnings("serial")
public class LongAccumulatorModel extends Number {
  private final LongBinaryOperator function;
  private final long identity;
  private final AtomicLongModel cell;

  public LongAccumulatorModel(LongBinaryOperator function, long identity) {
    this.function = function;
    this.identity = identity;
    cell = new AtomicLongModel(this.identity);
  }

  public void accumulate(long operand) {
    long old;
    do {
      old = cell.get();
    } while (!cell.compareAndSet(old, function.applyAsLong(old, operand)));
  }

  public long get() {
    return cell.get();
  }

  public void reset() {
    cell.set(identity);
  }

  public long getThenReset() {
    return cell.getAndSet(identity);
  }

  @Override
  public int intValue() {
    return (int) get();
  }

  @Override
  public long longValue() {
    return get();
  }

  @Override
  public float floatValue() {
    return (float) get();
  }

  @Override
  public double doubleValue() {
    return (double) get();
  }

  @Override
  public String toString() {
    return String.valueOf(get());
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
