package synclab.harness.model.atomic;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.model.invoke.VolatileField;

/** {@link java.util.concurrent.atomic.AtomicReferenceFieldUpdater}. */
public final class AtomicReferenceFieldUpdaterModel<T, V> extends Managed {
  private final VolatileField field;
  private final Class<V> type;

  private AtomicReferenceFieldUpdaterModel(VolatileField field, Class<V> type) {
    this.field = field;
    this.type = type;
  }

  public static <T, V> AtomicReferenceFieldUpdaterModel<T, V> newUpdater(
      Class<T> owner, Class<V> type, String name) {
    return new AtomicReferenceFieldUpdaterModel<>(
        VolatileField.forUpdater(owner, name, type), type);
  }

  public @Nullable V get(T object) {
    return type.cast(field.get(object));
  }

  public void set(T object, @Nullable V next) {
    field.set(object, next);
  }

  public @Nullable V getAndSet(T object, @Nullable V next) {
    return type.cast(field.getAndSet(object, next));
  }

  public boolean compareAndSet(T object, @Nullable V expected, @Nullable V next) {
    return field.compareAndSet(object, expected, next);
  }

  public @Nullable V getAndUpdate(T object, UnaryOperator<V> function) {
    while (true) {
      @Nullable V old = get(object);
      @Nullable V next = function.apply(old);
      if (compareAndSet(object, old, next)) {
        return old;
      }
    }
  }

  public @Nullable V updateAndGet(T object, UnaryOperator<V> function) {
    while (true) {
      @Nullable V old = get(object);
      @Nullable V next = function.apply(old);
      if (compareAndSet(object, old, next)) {
        return next;
      }
    }
  }

  public @Nullable V getAndAccumulate(T object, @Nullable V operand, BinaryOperator<V> function) {
    while (true) {
      @Nullable V old = get(object);
      @Nullable V next = function.apply(old, operand);
      if (compareAndSet(object, old, next)) {
        return old;
      }
    }
  }

  public @Nullable V accumulateAndGet(T object, @Nullable V operand, BinaryOperator<V> function) {
    while (true) {
      @Nullable V old = get(object);
      @Nullable V next = function.apply(old, operand);
      if (compareAndSet(object, old, next)) {
        return next;
      }
    }
  }

  public void lazySet(T object, @Nullable V next) {
    set(object, next);
  }

  public boolean weakCompareAndSet(T object, @Nullable V expected, @Nullable V next) {
    return compareAndSet(object, expected, next);
  }
}
