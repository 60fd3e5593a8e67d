package synclab.harness.model.atomic;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.atomic.AtomicLong}. An update by a function reads and then swaps, so
 * contention can apply the function again.
 */
public class AtomicLongModel extends Number {
  private static final long serialVersionUID = 1;

  private long value;

  public AtomicLongModel() {}

  public AtomicLongModel(long value) {
    this.value = value;
  }

  public final long get() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", value);
    return value;
  }

  public final void set(long next) {
    Sync.write(this);
    store(next);
  }

  public final long getAndSet(long next) {
    Sync.update(this);
    long old = value;
    store(next);
    return old;
  }

  public final boolean compareAndSet(long expected, long next) {
    return compareAndExchange(expected, next) == expected;
  }

  public final long compareAndExchange(long expected, long next) {
    Sync.read(this);
    long old = value;
    if (old == expected) {
      Sync.release(this);
      store(next);
    } else {
      Sync.describe(this, "fails to swap {}: it holds {v}", old);
    }
    return old;
  }

  public final long getAndAdd(long delta) {
    Sync.update(this);
    long old = value;
    store(old + delta);
    return old;
  }

  public final long addAndGet(long delta) {
    return getAndAdd(delta) + delta;
  }

  public final long getAndIncrement() {
    return getAndAdd(1);
  }

  public final long getAndDecrement() {
    return getAndAdd(-1);
  }

  public final long incrementAndGet() {
    return getAndAdd(1) + 1;
  }

  public final long decrementAndGet() {
    return getAndAdd(-1) - 1;
  }

  public final long getAndUpdate(LongUnaryOperator function) {
    while (true) {
      long old = get();
      long next = function.applyAsLong(old);
      if (compareAndSet(old, next)) {
        return old;
      }
    }
  }

  public final long updateAndGet(LongUnaryOperator function) {
    while (true) {
      long old = get();
      long next = function.applyAsLong(old);
      if (compareAndSet(old, next)) {
        return next;
      }
    }
  }

  public final long getAndAccumulate(long operand, LongBinaryOperator function) {
    while (true) {
      long old = get();
      long next = function.applyAsLong(old, operand);
      if (compareAndSet(old, next)) {
        return old;
      }
    }
  }

  public final long accumulateAndGet(long operand, LongBinaryOperator function) {
    while (true) {
      long old = get();
      long next = function.applyAsLong(old, operand);
      if (compareAndSet(old, next)) {
        return next;
      }
    }
  }

  public final long getPlain() {
    return get();
  }

  public final long getOpaque() {
    return get();
  }

  public final long getAcquire() {
    return get();
  }

  public final void lazySet(long next) {
    set(next);
  }

  public final void setPlain(long next) {
    set(next);
  }

  public final void setOpaque(long next) {
    set(next);
  }

  public final void setRelease(long next) {
    set(next);
  }

  public final boolean weakCompareAndSet(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetVolatile(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(long expected, long next) {
    return compareAndSet(expected, next);
  }

  public final long compareAndExchangeAcquire(long expected, long next) {
    return compareAndExchange(expected, next);
  }

  public final long compareAndExchangeRelease(long expected, long next) {
    return compareAndExchange(expected, next);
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

  private void store(long next) {
    value = next;
    Sync.describe(this, "sets {} to {v}", next);
  }
}
