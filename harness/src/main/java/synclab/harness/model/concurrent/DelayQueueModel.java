package synclab.harness.model.concurrent;

import java.util.Collection;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.DelayQueue}. Waiting for the head moves the run's clock on by its
 * delay.
 */
public class DelayQueueModel<E extends Delayed> extends HeapQueue<E> {
  public DelayQueueModel() {
    super(null);
  }

  @SuppressWarnings("this-escape")
  public DelayQueueModel(Collection<? extends E> initial) {
    this();
    fill(initial);
  }

  @Override
  public boolean add(E item) {
    return offer(item);
  }

  @Override
  public boolean offer(E item) {
    return super.offer(item);
  }

  @Override
  public void put(E item) {
    offer(item);
  }

  @Override
  public boolean offer(E item, long timeout, TimeUnit unit) {
    return offer(item);
  }

  @Override
  public @Nullable E peek() {
    return super.peek();
  }

  @Override
  public E remove() {
    return present(poll());
  }

  @Override
  public @Nullable E poll() {
    enter();
    if (canDrain()) {
      return removed(extract());
    }
    Sync.describe(this, "finds nothing due in {}");
    return null;
  }

  @Override
  public E take() throws InterruptedException {
    return present(awaitDue(Waits.UNTIMED, Long.MAX_VALUE));
  }

  @Override
  public @Nullable E poll(long timeout, TimeUnit unit) throws InterruptedException {
    return awaitDue(Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  boolean canDrain() {
    E head = items.peek();
    return head != null && head.getDelay(TimeUnit.NANOSECONDS) <= 0 && items.peek() == head;
  }

  private @Nullable E awaitDue(int flags, long nanos) throws InterruptedException {
    long left = nanos;
    while (awaitReady(false, flags, left)) {
      E head = items.element();
      long delay = head.getDelay(TimeUnit.NANOSECONDS);
      if (delay <= 0 && items.peek() == head) {
        return removed(extract());
      }
      if (left <= 0) {
        break;
      }
      long pause = Math.min(delay, left);
      if (!Waits.until(this, () -> items.peek() != head, Waits.TIMED, pause)
          && flags == Waits.TIMED) {
        left -= pause;
      }
    }
    return null;
  }
}
