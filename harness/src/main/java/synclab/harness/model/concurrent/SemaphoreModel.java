package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/**
 * {@link java.util.concurrent.Semaphore}. An unfair one serves any thread that the permits suffice
 * for, so it needs a queue only if the submission can look at it. A fair one takes two operations:
 * to arrive, and to be served.
 */
@SuppressWarnings("ReferenceEquality")
public class SemaphoreModel extends Managed {
  private final boolean fair;
  private final List<Strand> queue = new ArrayList<>(0);
  private int permits;

  public SemaphoreModel(int permits) {
    this(permits, false);
  }

  public SemaphoreModel(int permits, boolean fair) {
    this.permits = permits;
    this.fair = fair;
  }

  public void acquire() throws InterruptedException {
    takeInterruptibly(1, 0, 0);
  }

  public void acquire(int count) throws InterruptedException {
    takeInterruptibly(count, 0, 0);
  }

  public void acquireUninterruptibly() {
    take(1, 0, 0);
  }

  public void acquireUninterruptibly(int count) {
    take(count, 0, 0);
  }

  public boolean tryAcquire() {
    return barge(1);
  }

  public boolean tryAcquire(int count) {
    return barge(count);
  }

  public boolean tryAcquire(long timeout, TimeUnit unit) throws InterruptedException {
    return takeInterruptibly(1, Sync.TIMED, unit.toNanos(timeout));
  }

  public boolean tryAcquire(int count, long timeout, TimeUnit unit) throws InterruptedException {
    return takeInterruptibly(count, Sync.TIMED, unit.toNanos(timeout));
  }

  public void release() {
    give(1);
  }

  public void release(int count) {
    give(count);
  }

  public int availablePermits() {
    Sync.read(this);
    Sync.describe(this, "sees {v} permits in {}", permits);
    return permits;
  }

  public int drainPermits() {
    Sync.update(this);
    int drained = permits;
    permits = 0;
    Sync.describe(this, "drains {v} permits from {}", drained);
    return drained;
  }

  protected void reducePermits(int reduction) {
    requireCount(reduction);
    Sync.update(this);
    permits -= reduction;
  }

  public boolean isFair() {
    return fair;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final int getQueueLength() {
    Sync.block(this, Wait.NONE, 0, 0);
    return queue.size();
  }

  @Override
  public String toString() {
    return "Semaphore[Permits = " + permits + "]";
  }

  private static void requireCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
  }

  private boolean takeInterruptibly(int count, int flags, long nanos) throws InterruptedException {
    Wake wake = take(count, flags | Sync.INTERRUPTIBLE, nanos);
    if (wake == Wake.INTERRUPTED) {
      throw Sync.consumeInterrupt();
    }
    return wake == Wake.READY;
  }

  private Wake take(int count, int flags, long nanos) {
    requireCount(count);
    Wake wake =
        fair || Sync.watchesQueues()
            ? queueFor(count, flags, nanos)
            : Sync.block(this, () -> permits >= count, flags, nanos);
    if (wake == Wake.READY) {
      took(count);
    }
    return wake;
  }

  private Wake queueFor(int count, int flags, long nanos) {
    Strand self = Sync.self();
    Wake wake = Sync.block(this, Wait.NONE, flags, 0);
    if (wake == Wake.READY && !serves(self, count)) {
      queue.add(self);
      wake = Sync.block(this, () -> serves(self, count), flags, nanos);
      queue.remove(self);
    }
    return wake;
  }

  private boolean serves(Strand strand, int count) {
    return permits >= count && (!fair || queue.isEmpty() || queue.get(0) == strand);
  }

  private boolean barge(int count) {
    requireCount(count);
    Sync.block(this, Wait.NONE, 0, 0);
    if (permits < count) {
      Sync.describe(this, "tries {} and finds too few permits");
      return false;
    }
    took(count);
    return true;
  }

  private void took(int count) {
    permits -= count;
    Sync.acquire(this);
    if (permits == 0) {
      Sync.tookExclusively(this);
    }
    Sync.tell(Event.TOOK, this, permits);
  }

  private void give(int count) {
    requireCount(count);
    Sync.addPermits(this, permits <= 0);
    if (permits + count < permits) {
      throw new Error("Maximum permit count exceeded");
    }
    permits += count;
    Sync.tell(Event.GAVE, this, permits);
  }
}
