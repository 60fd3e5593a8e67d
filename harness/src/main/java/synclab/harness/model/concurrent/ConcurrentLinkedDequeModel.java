package synclab.harness.model.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@link java.util.concurrent.ConcurrentLinkedDeque}. */
public class ConcurrentLinkedDequeModel<E> extends QueueBase<E> implements DequeEnds<E> {
  public ConcurrentLinkedDequeModel() {
    super(new ArrayDeque<>(), Integer.MAX_VALUE);
  }

  @SuppressWarnings("this-escape")
  public ConcurrentLinkedDequeModel(Collection<? extends E> initial) {
    this();
    fill(initial);
  }

  @Override
  public boolean remove(@Nullable Object wanted) {
    return removeFirstOccurrence(wanted);
  }

  @Override
  public boolean removeFirstOccurrence(@Nullable Object wanted) {
    return DequeEnds.super.removeFirstOccurrence(Objects.requireNonNull(wanted));
  }

  @Override
  public boolean removeLastOccurrence(@Nullable Object wanted) {
    return DequeEnds.super.removeLastOccurrence(Objects.requireNonNull(wanted));
  }
}
