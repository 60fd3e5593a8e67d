package synclab.harness.model.atomic;

import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import synclab.harness.kernel.Managed;
import synclab.harness.model.invoke.VolatileField;

/** {@link java.util.concurrent.atomic.AtomicLongFieldUpdater}. */
public final class AtomicLongFieldUpdaterModel<T> extends Managed {
  private final VolatileField field;

  private AtomicLongFieldUpdaterModel(VolatileField field) {
    this.field = field;
  }

  public static <T> AtomicLongFieldUpdaterModel<T> newUpdater(Class<T> owner, String name) {
    return new AtomicLongFieldUpdaterModel<>(VolatileField.forUpdater(owner, name, long.class));
  }

  public long get(T object) {
    return (long) Objects.requireNonNull(field.get(object));
  }

  public void set(T object, long next) {
    field.set(object, next);
  }

  public long getAndSet(T object, long next) {
    return (long) Objects.requireNonNull(field.getAndSet(object, next));
  }

  public boolean compareAndSet(T object, long expected, long next) {
    return field.compareAndSet(object, expected, next);
  }

  public long getAndAdd(T object, long delta) {
    return (long) field.getAndAdd(object, delta);
  }

  public long addAndGet(T object, long delta) {
    return getAndAdd(object, delta) + delta;
  }

  public long getAndIncrement(T object) {
    return getAndAdd(object, 1);
  }

  public long getAndDecrement(T object) {
    return getAndAdd(object, -1);
  }

  public long incrementAndGet(T object) {
    return getAndAdd(object, 1) + 1;
  }

  public long decrementAndGet(T object) {
    return getAndAdd(object, -1) - 1;
  }

  public long getAndUpdate(T object, LongUnaryOperator function) {
    while (true) {
      long old = get(object);
      long next = function.applyAsLong(old);
      if (compareAndSet(object, old, next)) {
        return old;
      }
    }
  }

  public long updateAndGet(T object, LongUnaryOperator function) {
    while (true) {
      long old = get(object);
      long next = function.applyAsLong(old);
      if (compareAndSet(object, old, next)) {
        return next;
      }
    }
  }

  public long getAndAccumulate(T object, long operand, LongBinaryOperator function) {
    while (true) {
      long old = get(object);
      long next = function.applyAsLong(old, operand);
      if (compareAndSet(object, old, next)) {
        return old;
      }
    }
  }

  public long accumulateAndGet(T object, long operand, LongBinaryOperator function) {
    while (true) {
      long old = get(object);
      long next = function.applyAsLong(old, operand);
      if (compareAndSet(object, old, next)) {
        return next;
      }
    }
  }

  public void lazySet(T object, long next) {
    set(object, next);
  }

  public boolean weakCompareAndSet(T object, long expected, long next) {
    return compareAndSet(object, expected, next);
  }
}
