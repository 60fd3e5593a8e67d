package synclab.harness.model.atomic;

import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import synclab.harness.kernel.Managed;
import synclab.harness.model.invoke.VolatileField;

/** {@link java.util.concurrent.atomic.AtomicIntegerFieldUpdater}. */
public final class AtomicIntegerFieldUpdaterModel<T> extends Managed {
  private final VolatileField field;

  private AtomicIntegerFieldUpdaterModel(VolatileField field) {
    this.field = field;
  }

  public static <T> AtomicIntegerFieldUpdaterModel<T> newUpdater(Class<T> owner, String name) {
    return new AtomicIntegerFieldUpdaterModel<>(VolatileField.forUpdater(owner, name, int.class));
  }

  public int get(T object) {
    return (int) Objects.requireNonNull(field.get(object));
  }

  public void set(T object, int next) {
    field.set(object, next);
  }

  public int getAndSet(T object, int next) {
    return (int) Objects.requireNonNull(field.getAndSet(object, next));
  }

  public boolean compareAndSet(T object, int expected, int next) {
    return field.compareAndSet(object, expected, next);
  }

  public int getAndAdd(T object, int delta) {
    return (int) field.getAndAdd(object, delta);
  }

  public int addAndGet(T object, int delta) {
    return getAndAdd(object, delta) + delta;
  }

  public int getAndIncrement(T object) {
    return getAndAdd(object, 1);
  }

  public int getAndDecrement(T object) {
    return getAndAdd(object, -1);
  }

  public int incrementAndGet(T object) {
    return getAndAdd(object, 1) + 1;
  }

  public int decrementAndGet(T object) {
    return getAndAdd(object, -1) - 1;
  }

  public int getAndUpdate(T object, IntUnaryOperator function) {
    while (true) {
      int old = get(object);
      int next = function.applyAsInt(old);
      if (compareAndSet(object, old, next)) {
        return old;
      }
    }
  }

  public int updateAndGet(T object, IntUnaryOperator function) {
    while (true) {
      int old = get(object);
      int next = function.applyAsInt(old);
      if (compareAndSet(object, old, next)) {
        return next;
      }
    }
  }

  public int getAndAccumulate(T object, int operand, IntBinaryOperator function) {
    while (true) {
      int old = get(object);
      int next = function.applyAsInt(old, operand);
      if (compareAndSet(object, old, next)) {
        return old;
      }
    }
  }

  public int accumulateAndGet(T object, int operand, IntBinaryOperator function) {
    while (true) {
      int old = get(object);
      int next = function.applyAsInt(old, operand);
      if (compareAndSet(object, old, next)) {
        return next;
      }
    }
  }

  public void lazySet(T object, int next) {
    set(object, next);
  }

  public boolean weakCompareAndSet(T object, int expected, int next) {
    return compareAndSet(object, expected, next);
  }
}
