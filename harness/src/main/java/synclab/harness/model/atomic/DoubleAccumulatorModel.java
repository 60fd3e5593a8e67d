package synclab.harness.model.atomic;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.DoubleAccumulator}, as one cell. */
@SuppressWarnings("serial")
public class DoubleAccumulatorModel extends Number {
  private final DoubleBinaryOperator function;
  private final long identity;
  private final AtomicLongModel cell;

  public DoubleAccumulatorModel(DoubleBinaryOperator function, double identity) {
    this.function = function;
    this.identity = Double.doubleToRawLongBits(identity);
    cell = new AtomicLongModel(this.identity);
  }

  public void accumulate(double operand) {
    long old;
    do {
      old = cell.get();
    } while (!cell.compareAndSet(
        old,
        Double.doubleToRawLongBits(function.applyAsDouble(Double.longBitsToDouble(old), operand))));
  }

  public double get() {
    return Double.longBitsToDouble(cell.get());
  }

  public void reset() {
    cell.set(identity);
  }

  public double getThenReset() {
    return Double.longBitsToDouble(cell.getAndSet(identity));
  }

  @Override
  public int intValue() {
    return (int) get();
  }

  @Override
  public long longValue() {
    return (long) get();
  }

  @Override
  public float floatValue() {
    return (float) get();
  }

  @Override
  public double doubleValue() {
    return get();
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
