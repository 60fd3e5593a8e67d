package synclab.harness.model.atomic;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.AtomicReferenceArray}. Each element has its own edges. */
public class AtomicReferenceArrayModel<V> extends Managed {
  private final AtomicReferenceModel<V>[] elements;

  @SuppressWarnings("unchecked")
  public AtomicReferenceArrayModel(int length) {
    elements = (AtomicReferenceModel<V>[]) new AtomicReferenceModel<?>[length];
    for (int i = 0; i < length; i++) {
      elements[i] = new AtomicReferenceModel<>();
    }
  }

  public AtomicReferenceArrayModel(V[] values) {
    this(values.length);
    for (int i = 0; i < values.length; i++) {
      Sync.accessElement(values, i, false);
      elements[i] = new AtomicReferenceModel<>(values[i]);
    }
  }

  public final int length() {
    return elements.length;
  }

  public final @Nullable V get(int i) {
    return elements[i].get();
  }

  public final void set(int i, @Nullable V next) {
    elements[i].set(next);
  }

  public final @Nullable V getAndSet(int i, @Nullable V next) {
    return elements[i].getAndSet(next);
  }

  public final boolean compareAndSet(int i, @Nullable V expected, @Nullable V next) {
    return elements[i].compareAndSet(expected, next);
  }

  public final @Nullable V compareAndExchange(int i, @Nullable V expected, @Nullable V next) {
    return elements[i].compareAndExchange(expected, next);
  }

  public final @Nullable V getAndUpdate(int i, UnaryOperator<V> function) {
    return elements[i].getAndUpdate(function);
  }

  public final @Nullable V updateAndGet(int i, UnaryOperator<V> function) {
    return elements[i].updateAndGet(function);
  }

  public final @Nullable V getAndAccumulate(
      int i, @Nullable V operand, BinaryOperator<V> function) {
    return elements[i].getAndAccumulate(operand, function);
  }

  public final @Nullable V accumulateAndGet(
      int i, @Nullable V operand, BinaryOperator<V> function) {
    return elements[i].accumulateAndGet(operand, function);
  }

  public final @Nullable V getPlain(int i) {
    return get(i);
  }

  public final @Nullable V getOpaque(int i) {
    return get(i);
  }

  public final @Nullable V getAcquire(int i) {
    return get(i);
  }

  public final void lazySet(int i, @Nullable V next) {
    set(i, next);
  }

  public final void setPlain(int i, @Nullable V next) {
    set(i, next);
  }

  public final void setOpaque(int i, @Nullable V next) {
    set(i, next);
  }

  public final void setRelease(int i, @Nullable V next) {
    set(i, next);
  }

  public final boolean weakCompareAndSet(int i, @Nullable V expected, @Nullable V next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetPlain(int i, @Nullable V expected, @Nullable V next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetVolatile(int i, @Nullable V expected, @Nullable V next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetAcquire(int i, @Nullable V expected, @Nullable V next) {
    return compareAndSet(i, expected, next);
  }

  public final boolean weakCompareAndSetRelease(int i, @Nullable V expected, @Nullable V next) {
    return compareAndSet(i, expected, next);
  }

  public final @Nullable V compareAndExchangeAcquire(
      int i, @Nullable V expected, @Nullable V next) {
    return compareAndExchange(i, expected, next);
  }

  public final @Nullable V compareAndExchangeRelease(
      int i, @Nullable V expected, @Nullable V next) {
    return compareAndExchange(i, expected, next);
  }

  @Override
  public String toString() {
    return Arrays.toString(elements);
  }
}
