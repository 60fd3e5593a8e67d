package synclab.harness.model.atomic;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.atomic.AtomicReference}. An update by a function reads and then
 * swaps, so contention can apply the function again.
 */
public class AtomicReferenceModel<V> extends Managed {
  private @Nullable V value;

  public AtomicReferenceModel() {}

  public AtomicReferenceModel(@Nullable V value) {
    this.value = value;
  }

  public final @Nullable V get() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", value);
    return value;
  }

  public final void set(@Nullable V next) {
    Sync.write(this);
    store(next);
  }

  public final @Nullable V getAndSet(@Nullable V next) {
    Sync.update(this);
    @Nullable V old = value;
    store(next);
    return old;
  }

  public final boolean compareAndSet(@Nullable V expected, @Nullable V next) {
    return compareAndExchange(expected, next) == expected;
  }

  public final @Nullable V compareAndExchange(@Nullable V expected, @Nullable V next) {
    Sync.read(this);
    @Nullable V old = value;
    if (old == expected) {
      Sync.release(this);
      store(next);
    } else {
      Sync.describe(this, "fails to swap {}: it holds {v}", old);
    }
    return old;
  }

  public final @Nullable V getAndUpdate(UnaryOperator<V> function) {
    while (true) {
      @Nullable V old = get();
      @Nullable V next = function.apply(old);
      if (compareAndSet(old, next)) {
        return old;
      }
    }
  }

  public final @Nullable V updateAndGet(UnaryOperator<V> function) {
    while (true) {
      @Nullable V old = get();
      @Nullable V next = function.apply(old);
      if (compareAndSet(old, next)) {
        return next;
      }
    }
  }

  public final @Nullable V getAndAccumulate(@Nullable V operand, BinaryOperator<V> function) {
    while (true) {
      @Nullable V old = get();
      @Nullable V next = function.apply(old, operand);
      if (compareAndSet(old, next)) {
        return old;
      }
    }
  }

  public final @Nullable V accumulateAndGet(@Nullable V operand, BinaryOperator<V> function) {
    while (true) {
      @Nullable V old = get();
      @Nullable V next = function.apply(old, operand);
      if (compareAndSet(old, next)) {
        return next;
      }
    }
  }

  public final @Nullable V getPlain() {
    return get();
  }

  public final @Nullable V getOpaque() {
    return get();
  }

  public final @Nullable V getAcquire() {
    return get();
  }

  public final void lazySet(@Nullable V next) {
    set(next);
  }

  public final void setPlain(@Nullable V next) {
    set(next);
  }

  public final void setOpaque(@Nullable V next) {
    set(next);
  }

  public final void setRelease(@Nullable V next) {
    set(next);
  }

  public final boolean weakCompareAndSet(@Nullable V expected, @Nullable V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetPlain(@Nullable V expected, @Nullable V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetVolatile(@Nullable V expected, @Nullable V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(@Nullable V expected, @Nullable V next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(@Nullable V expected, @Nullable V next) {
    return compareAndSet(expected, next);
  }

  public final @Nullable V compareAndExchangeAcquire(@Nullable V expected, @Nullable V next) {
    return compareAndExchange(expected, next);
  }

  public final @Nullable V compareAndExchangeRelease(@Nullable V expected, @Nullable V next) {
    return compareAndExchange(expected, next);
  }

  @Override
  public String toString() {
    return String.valueOf(get());
  }

  private void store(@Nullable V next) {
    value = next;
    Sync.describe(this, "sets {} to {v}", next);
  }
}
