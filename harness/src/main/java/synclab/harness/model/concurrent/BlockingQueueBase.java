package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;

/** A queue whose {@code put} and {@code take} wait. It serves any waiter, and so names none. */
public abstract class BlockingQueueBase<E> extends QueueBase<E> implements BlockingQueue<E> {
  BlockingQueueBase(Queue<E> items, int capacity) {
    super(items, capacity);
  }

  /** The operation of a call that waits for room, or else for an item; false if it timed out. */
  boolean awaitReady(boolean forRoom, int flags, long nanos) throws InterruptedException {
    Wait turn = turn();
    boolean ready = Waits.until(this, () -> has(forRoom) && turn.ready(), flags, nanos);
    Sync.acquire(this);
    return ready;
  }

  final boolean has(boolean room) {
    return room ? items.size() < capacity : !items.isEmpty();
  }

  /** Whether adding an item goes through an interruptible lock. */
  boolean putCanWait() {
    return true;
  }

  @Override
  public void put(E item) throws InterruptedException {
    store(item, Waits.UNTIMED, 0);
  }

  @Override
  public boolean offer(E item, long timeout, TimeUnit unit) throws InterruptedException {
    return store(item, Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  public E take() throws InterruptedException {
    awaitReady(false, Waits.UNTIMED, 0);
    return removed(extract());
  }

  @Override
  public @Nullable E poll(long timeout, TimeUnit unit) throws InterruptedException {
    return awaitReady(false, Waits.TIMED, unit.toNanos(timeout)) ? removed(extract()) : null;
  }

  @Override
  public int remainingCapacity() {
    return putCanWait() ? capacity - size() : Integer.MAX_VALUE;
  }

  @Override
  public int drainTo(Collection<? super E> sink) {
    return drainTo(sink, Integer.MAX_VALUE);
  }

  @Override
  public int drainTo(Collection<? super E> sink, int most) {
    requireOther(this, sink);
    enter();
    List<E> drained = new ArrayList<>();
    while (drained.size() < most && canDrain()) {
      drained.add(extract());
    }
    Sync.release(this);
    Sync.describe(this, "drains {v} items from {}", drained.size());
    return pour(drained, sink);
  }

  boolean canDrain() {
    return !items.isEmpty();
  }

  static void requireOther(Object queue, Collection<?> sink) {
    if (Objects.requireNonNull(sink) == queue) {
      throw new IllegalArgumentException();
    }
  }

  static <E> int pour(List<E> drained, Collection<? super E> sink) {
    for (int i = 0; i < drained.size(); i++) {
      Sync.touch(sink, true);
      sink.add(drained.get(i));
    }
    return drained.size();
  }

  private boolean store(E item, int flags, long nanos) throws InterruptedException {
    Objects.requireNonNull(item);
    if (!putCanWait()) {
      return offer(item);
    }
    if (!awaitReady(true, flags, nanos)) {
      return false;
    }
    insert(item);
    added(item);
    return true;
  }
}
