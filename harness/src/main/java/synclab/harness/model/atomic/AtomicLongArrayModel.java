package synclab.harness.model.atomic;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.AtomicLongArray}. Each element has its own edges. */
public class AtomicLongArrayModel extends Managed {
  private final AtomicLongModel[] elements;

  public AtomicLongArrayModel(int length) {
    elements = new AtomicLongModel[length];
    for (int i = 0; i < length; i++) {
      elements[i] = new AtomicLongModel();
    }
  }

  public AtomicLongArrayModel(long[] values) {
    this(values.length);
    for (int i = 0; i < values.length; i++) {
      Sync.accessElement(values, i, false);
      elements[i] = new AtomicLongModel(values[i]);
    }
  }

  public final int length() {
    return elements.length;
  }

  public final long get(int i) {
    return elements[i].get();
  }

  public final void set(int i, long next) {
    elements[i].set(next);
  }

  public final long getAndSet(int i, long next) {
    return elements[i].getAndSet(next);
  }

  public final boolean compareAndSet(int i, long expected, long next) {
    return elements[i].compareAndSet(expected, next);
  }

  public final long compareAndExchange(int i, long expected, long next) {
    return elements[i].compareAndExchange(expected, next);
  }

  public final long getAndAdd(int i, long delta) {
    return elements[i].getAndAdd(delta);
  }

  public final long addAndGet(int i, long delta) {
    return getAndAdd(i, delta) + delta;
  }

  public final long getAndIncrement(int i) {
    return getAndAdd(i, 1);
  }

  public final long getAndDecrement(int i) {
    return getAndAdd(i, -1);
  }

  public final long incrementAndGet(int i) {
    return getAndAdd(i, 1) + 1;
  }

  public final long decrementAndGet(int i) {
    return getAndAdd(i, -1) - 1;
  }

  public final long getAndUpdate(int i, LongUnaryOperator function) {
    return elements[i].getAndUpdate(function);
  }

  public final long updateAndGet(int i, LongUnaryOperator function) {
    return elements[i].updateAndGet(function);
  }

  public final long getAndAccumulate(int i, long operand, LongBinaryOperator function) {
    return elements[i].getAndAccumulate(operand, function);
  }

  public final long accumulateAndGet(int i, long operand, LongBinaryOperator function) {
    return elements[i].accumulateAndGet(operand, function);
  }

  public final long getPlain(int i) {
    return get(i);
  }

  public final long getOpaque(int i) {
    return get(i);
  }

  public final long getAcquire(int i) {
    return get(i);
  }

  public final void lazySet(int i, long next) {
    set(i, next);
  }

  public final void setPlain(int i, long next) {
    set(i, next);
  }

  public final void setOpaque(int i, long next) {
    set(i, next);
  }

  public final void setRelease(int i, long next) {
    set(i, next);
  }

  public final boolean weakCompareAndSet(int i, long expected, long next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetPlain(int i, long expected, long next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int i, long expected, long next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int i, long expected, long next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetRelease(int i, long expected, long next) {
    return compareAndSet(i, expected, next);
  }

  public final long compareAndExchangeAcquire(int i, long expected, long next) {
    return compareAndExchange(i, expected, next);
  }

  public final long compareAndExchangeRelease(int i, long expected, long next) {
    return compareAndExchange(i, expected, next);
  }

  @Override
  public String toString() {
    return Arrays.toString(elements);
  }
}
