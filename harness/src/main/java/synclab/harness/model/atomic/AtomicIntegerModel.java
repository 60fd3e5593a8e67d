package synclab.harness.model.atomic;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.atomic.AtomicInteger}. An update by a function reads and then swaps,
 * so contention can apply the function again.
 */
public class AtomicIntegerModel extends Number {
  private static final long serialVersionUID = 1;

  private int value;

  public AtomicIntegerModel() {}

  public AtomicIntegerModel(int value) {
    this.value = value;
  }

  public final int get() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", value);
    return value;
  }

  public final void set(int next) {
    Sync.write(this);
    store(next);
  }

  public final int getAndSet(int next) {
    Sync.update(this);
    int old = value;
    store(next);
    return old;
  }

  public final boolean compareAndSet(int expected, int next) {
    return compareAndExchange(expected, next) == expected;
  }

  public final int compareAndExchange(int expected, int next) {
    Sync.read(this);
    int old = value;
    if (old == expected) {
      Sync.release(this);
      store(next);
    } else {
      Sync.describe(this, "fails to swap {}: it holds {v}", old);
    }
    return old;
  }

  public final int getAndAdd(int delta) {
    Sync.update(this);
    int old = value;
    store(old + delta);
    return old;
  }

  public final int addAndGet(int delta) {
    return getAndAdd(delta) + delta;
  }

  public final int getAndIncrement() {
    return getAndAdd(1);
  }

  public final int getAndDecrement() {
    return getAndAdd(-1);
  }

  public final int incrementAndGet() {
    return getAndAdd(1) + 1;
  }

  public final int decrementAndGet() {
    return getAndAdd(-1) - 1;
  }

  public final int getAndUpdate(IntUnaryOperator function) {
    while (true) {
      int old = get();
      int next = function.applyAsInt(old);
      if (compareAndSet(old, next)) {
        return old;
      }
    }
  }

  public final int updateAndGet(IntUnaryOperator function) {
    while (true) {
      int old = get();
      int next = function.applyAsInt(old);
      if (compareAndSet(old, next)) {
        return next;
      }
    }
  }

  public final int getAndAccumulate(int operand, IntBinaryOperator function) {
    while (true) {
      int old = get();
      int next = function.applyAsInt(old, operand);
      if (compareAndSet(old, next)) {
        return old;
      }
    }
  }

  public final int accumulateAndGet(int operand, IntBinaryOperator function) {
    while (true) {
      int old = get();
      int next = function.applyAsInt(old, operand);
      if (compareAndSet(old, next)) {
        return next;
      }
    }
  }

  public final int getPlain() {
    return get();
  }

  public final int getOpaque() {
    return get();
  }

  public final int getAcquire() {
    return get();
  }

  public final void lazySet(int next) {
    set(next);
  }

  public final void setPlain(int next) {
    set(next);
  }

  public final void setOpaque(int next) {
    set(next);
  }

  public final void setRelease(int next) {
    set(next);
  }

  public final boolean weakCompareAndSet(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(int expected, int next) {
    return compareAndSet(expected, next);
  }

  public final int compareAndExchangeAcquire(int expected, int next) {
    return compareAndExchange(expected, next);
  }

  public final int compareAndExchangeRelease(int expected, int next) {
    return compareAndExchange(expected, next);
  }

  @Override
  public int intValue() {
    return get();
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

  private void store(int next) {
    value = next;
    Sync.describe(this, "sets {} to {v}", next);
  }
}
