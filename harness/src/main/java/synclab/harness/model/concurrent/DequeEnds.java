package synclab.harness.model.concurrent;

import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of a {@link Deque}, for a queue whose items are in one. */
interface DequeEnds<E> extends Deque<E> {
  @SuppressWarnings("unchecked")
  private QueueBase<E> queue() {
    return (QueueBase<E>) this;
  }

  private Deque<E> items() {
    return (Deque<E>) queue().items;
  }

  @Override
  default boolean offerFirst(E item) {
    Objects.requireNonNull(item);
    queue().enter();
    if (queue().refuses(item)) {
      return false;
    }
    items().addFirst(item);
    queue().added(item);
    return true;
  }

  @Override
  default @Nullable E pollLast() {
    queue().enter();
    return queue().lacksItems() ? null : queue().removed(items().removeLast());
  }

  @Override
  default @Nullable E peekLast() {
    queue().enter();
    return queue().seen(items().peekLast());
  }

  @Override
  default boolean offerLast(E item) {
    return offer(item);
  }

  @Override
  default @Nullable E pollFirst() {
    return poll();
  }

  @Override
  default @Nullable E peekFirst() {
    queue().enter();
    return queue().seen(items().peekFirst());
  }

  @Override
  default void addFirst(E item) {
    QueueBase.requireAccepted(offerFirst(item));
  }

  @Override
  default void addLast(E item) {
    QueueBase.requireAccepted(offerLast(item));
  }

  @Override
  default E removeFirst() {
    return QueueBase.present(pollFirst());
  }

  @Override
  default E removeLast() {
    return QueueBase.present(pollLast());
  }

  @Override
  default E getFirst() {
    return QueueBase.present(peekFirst());
  }

  @Override
  default E getLast() {
    return QueueBase.present(peekLast());
  }

  @Override
  default void push(E item) {
    addFirst(item);
  }

  @Override
  default E pop() {
    return removeFirst();
  }

  @Override
  default boolean removeFirstOccurrence(@Nullable Object wanted) {
    return wanted != null && queue().removeEqual(queue().snapshot(), wanted, false);
  }

  @Override
  default boolean removeLastOccurrence(@Nullable Object wanted) {
    return wanted != null && queue().removeEqual(queue().snapshot(), wanted, true);
  }

  @Override
  default Iterator<E> descendingIterator() {
    List<E> elements = queue().snapshot();
    Collections.reverse(elements);
    return new Cursor<>(queue(), elements);
  }
}
