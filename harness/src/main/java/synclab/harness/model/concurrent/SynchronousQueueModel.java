package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.SynchronousQueue}. An unfair one matches any waiter. */
public class SynchronousQueueModel<E> extends DualQueue<E> {
  public SynchronousQueueModel() {
    this(false);
  }

  public SynchronousQueueModel(boolean fair) {
    super(fair);
  }

  @Override
  public void put(E item) throws InterruptedException {
    give(item, Waits.UNTIMED, 0);
  }

  @Override
  public boolean offer(E item, long timeout, TimeUnit unit) throws InterruptedException {
    return give(item, Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  public boolean offer(E item) {
    boolean taken = handOver(item);
    if (!taken) {
      Sync.describe(this, "finds no taker for {v} at {}", item);
    }
    return taken;
  }

  @Override
  public @Nullable E peek() {
    return null;
  }

  @Override
  public int size() {
    return 0;
  }

  @Override
  public int remainingCapacity() {
    return 0;
  }

  @Override
  public void clear() {}

  @Override
  public boolean remove(@Nullable Object wanted) {
    return false;
  }

  @Override
  List<E> snapshot() {
    return new ArrayList<>(0);
  }

  @Override
  boolean discard(E element) {
    return false;
  }
}
