package synclab.harness.model.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.LinkedBlockingDeque}. */
public class LinkedBlockingDequeModel<E> extends BlockingQueueBase<E>
    implements DequeEnds<E>, BlockingDeque<E> {
  public LinkedBlockingDequeModel() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingDequeModel(int capacity) {
    super(new ArrayDeque<>(), capacity);
  }

  @SuppressWarnings("this-escape")
  public LinkedBlockingDequeModel(Collection<? extends E> initial) {
    this();
    fill(initial);
  }

  @Override
  public void putFirst(E item) throws InterruptedException {
    storeAt(true, item, Waits.UNTIMED, 0);
  }

  @Override
  public void putLast(E item) throws InterruptedException {
    storeAt(false, item, Waits.UNTIMED, 0);
  }

  @Override
  public void put(E item) throws InterruptedException {
    putLast(item);
  }

  @Override
  public boolean offerFirst(E item, long timeout, TimeUnit unit) throws InterruptedException {
    return storeAt(true, item, Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  public boolean offerLast(E item, long timeout, TimeUnit unit) throws InterruptedException {
    return storeAt(false, item, Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  public E takeFirst() throws InterruptedException {
    awaitReady(false, Waits.UNTIMED, 0);
    return removed(deque().removeFirst());
  }

  @Override
  public E takeLast() throws InterruptedException {
    awaitReady(false, Waits.UNTIMED, 0);
    return removed(deque().removeLast());
  }

  @Override
  public @Nullable E pollFirst(long timeout, TimeUnit unit) throws InterruptedException {
    return poll(timeout, unit);
  }

  @Override
  public @Nullable E pollLast(long timeout, TimeUnit unit) throws InterruptedException {
    return awaitReady(false, Waits.TIMED, unit.toNanos(timeout))
        ? removed(deque().removeLast())
        : null;
  }

  @Override
  public void addFirst(E item) {
    DequeEnds.super.addFirst(item);
  }

  @Override
  public void addLast(E item) {
    DequeEnds.super.addLast(item);
  }

  @Override
  public boolean offerFirst(E item) {
    return DequeEnds.super.offerFirst(item);
  }

  @Override
  public boolean offerLast(E item) {
    return DequeEnds.super.offerLast(item);
  }

  @Override
  public void push(E item) {
    DequeEnds.super.push(item);
  }

  @Override
  public boolean removeFirstOccurrence(@Nullable Object wanted) {
    return DequeEnds.super.removeFirstOccurrence(wanted);
  }

  @Override
  public boolean removeLastOccurrence(@Nullable Object wanted) {
    return DequeEnds.super.removeLastOccurrence(wanted);
  }

  /** Unlike the other queues, this one notices an interrupt in an untimed call only if it waits. */
  @Override
  boolean awaitReady(boolean forRoom, int flags, long nanos) throws InterruptedException {
    if (flags == Waits.TIMED) {
      return super.awaitReady(forRoom, flags, nanos);
    }
    Waits.until(this, Waits.unlessReady(() -> has(forRoom)), flags, 0);
    Sync.acquire(this);
    return true;
  }

  private Deque<E> deque() {
    return (Deque<E>) items;
  }

  private boolean storeAt(boolean first, E item, int flags, long nanos)
      throws InterruptedException {
    Objects.requireNonNull(item);
    if (!awaitReady(true, flags, nanos)) {
      return false;
    }
    if (first) {
      deque().addFirst(item);
    } else {
      deque().addLast(item);
    }
    added(item);
    return true;
  }
}
