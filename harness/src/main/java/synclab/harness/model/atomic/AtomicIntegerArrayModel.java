package synclab.harness.model.atomic;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.AtomicIntegerArray}. Each element has its own edges. */
public class AtomicIntegerArrayModel extends Managed {
  private final AtomicIntegerModel[] elements;

  public AtomicIntegerArrayModel(int length) {
    elements = new AtomicIntegerModel[length];
    for (int i = 0; i < length; i++) {
      elements[i] = new AtomicIntegerModel();
    }
  }

  public AtomicIntegerArrayModel(int[] values) {
    this(values.length);
    for (int i = 0; i < values.length; i++) {
      Sync.accessElement(values, i, false);
      elements[i] = new AtomicIntegerModel(values[i]);
    }
  }

  public final int length() {
    return elements.length;
  }

  public final int get(int i) {
    return elements[i].get();
  }

  public final void set(int i, int next) {
    elements[i].set(next);
  }

  public final int getAndSet(int i, int next) {
    return elements[i].getAndSet(next);
  }

  public final boolean compareAndSet(int i, int expected, int next) {
    return elements[i].compareAndSet(expected, next);
  }

  public final int compareAndExchange(int i, int expected, int next) {
    return elements[i].compareAndExchange(expected, next);
  }

  public final int getAndAdd(int i, int delta) {
    return elements[i].getAndAdd(delta);
  }

  public final int addAndGet(int i, int delta) {
    return getAndAdd(i, delta) + delta;
  }

  public final int getAndIncrement(int i) {
    return getAndAdd(i, 1);
  }

  public final int getAndDecrement(int i) {
    return getAndAdd(i, -1);
  }

  public final int incrementAndGet(int i) {
    return getAndAdd(i, 1) + 1;
  }

  public final int decrementAndGet(int i) {
    return getAndAdd(i, -1) - 1;
  }

  public final int getAndUpdate(int i, IntUnaryOperator function) {
    return elements[i].getAndUpdate(function);
  }

  public final int updateAndGet(int i, IntUnaryOperator function) {
    return elements[i].updateAndGet(function);
  }

  public final int getAndAccumulate(int i, int operand, IntBinaryOperator function) {
    return elements[i].getAndAccumulate(operand, function);
  }

  public final int accumulateAndGet(int i, int operand, IntBinaryOperator function) {
    return elements[i].accumulateAndGet(operand, function);
  }

  public final int getPlain(int i) {
    return get(i);
  }

  public final int getOpaque(int i) {
    return get(i);
  }

  public final int getAcquire(int i) {
    return get(i);
  }

  public final void lazySet(int i, int next) {
    set(i, next);
  }

  public final void setPlain(int i, int next) {
    set(i, next);
  }

  public final void setOpaque(int i, int next) {
    set(i, next);
  }

  public final void setRelease(int i, int next) {
    set(i, next);
  }

  public final boolean weakCompareAndSet(int i, int expected, int next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetPlain(int i, int expected, int next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int i, int expected, int next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int i, int expected, int next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetRelease(int i, int expected, int next) {
    return compareAndSet(i, expected, next);
  }

  public final int compareAndExchangeAcquire(int i, int expected, int next) {
    return compareAndExchange(i, expected, next);
  }

  public final int compareAndExchangeRelease(int i, int expected, int next) {
    return compareAndExchange(i, expected, next);
  }

  @Override
  public String toString() {
    return Arrays.toString(elements);
  }
}
