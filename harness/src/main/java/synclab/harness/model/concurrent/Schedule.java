package synclab.harness.model.concurrent;

import synclab.harness.kernel.Sync;

/**
 * The queue of a scheduled executor. A task keeps the time that it has left, not a date, so that
 * the states of a periodic task repeat. Time passes when a worker's wait for the head times out.
 */
@SuppressWarnings("JdkObsolete") // A queue that takes an item in the middle.
final class Schedule extends BlockingQueueBase<Runnable> {
  Schedule() {
    super(new java.util.LinkedList<>(), Integer.MAX_VALUE);
  }

  @Override
  boolean putCanWait() {
    return false;
  }

  @Override
  void insert(Runnable task) {
    int at = 0;
    for (Runnable other : items) {
      at += left(other) <= left(task) ? 1 : 0;
    }
    ((java.util.LinkedList<Runnable>) items).add(at, task);
  }

  @Override
  boolean awaitReady(boolean forRoom, int flags, long nanos) throws InterruptedException {
    do {
      Runnable head = items.peek();
      if (head == null) {
        if (!Waits.until(this, () -> !items.isEmpty(), flags, nanos)) {
          return false;
        }
      } else if (!Waits.until(
          this, () -> items.peek() != head || canDrain(), Waits.TIMED, left(head))) {
        elapse(left(head));
      }
    } while (!canDrain());
    Sync.acquire(this);
    return true;
  }

  @Override
  boolean canDrain() {
    return !items.isEmpty() && left(items.element()) == 0;
  }

  private static long left(Runnable task) {
    return ((ScheduledThreadPoolExecutorModel.Task<?>) task).left;
  }

  private void elapse(long nanos) {
    for (Runnable task : items) {
      ((ScheduledThreadPoolExecutorModel.Task<?>) task).left -= nanos;
    }
  }
}
