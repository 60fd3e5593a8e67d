package synclab.harness.model.locks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;
import synclab.harness.model.lang.ThreadModel;

/**
 * {@link java.util.concurrent.locks.ReentrantLock}. An unfair lock goes to any thread that asks, so
 * it needs a queue only if the submission can look at it. A fair one takes two operations: to
 * arrive, and to be served.
 */
@SuppressWarnings("ReferenceEquality")
public class ReentrantLockModel extends Managed implements Lock, LockCondition.Owner {
  private final boolean fair;
  private final List<Strand> queue = new ArrayList<>(0);
  private @Nullable Strand owner;
  private int holds;

  public ReentrantLockModel() {
    this(false);
  }

  public ReentrantLockModel(boolean fair) {
    this.fair = fair;
  }

  @Override
  public void lock() {
    acquire(0, 0);
  }

  @Override
  public void lockInterruptibly() throws InterruptedException {
    if (acquire(Sync.INTERRUPTIBLE, 0) == Wake.INTERRUPTED) {
      throw Sync.consumeInterrupt();
    }
  }

  /** Barges, even on a fair lock. */
  @Override
  public boolean tryLock() {
    Strand self = Sync.self();
    if (owner == self) {
      holds++;
      return true;
    }
    Sync.block(this, Wait.NONE, 0, 0);
    if (owner != null) {
      Sync.describe(this, "tries {} and finds it taken");
      return false;
    }
    take(self, 1);
    return true;
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    Wake wake = acquire(Sync.INTERRUPTIBLE | Sync.TIMED, unit.toNanos(time));
    if (wake == Wake.INTERRUPTED) {
      throw Sync.consumeInterrupt();
    }
    return wake == Wake.READY;
  }

  @Override
  public void unlock() {
    requireHeld();
    if (holds > 1) {
      holds--;
    } else {
      releaseAll();
      Sync.tell(Event.GAVE, this, null);
    }
  }

  @Override
  public Condition newCondition() {
    return new LockCondition(this);
  }

  public int getHoldCount() {
    return owner == Sync.self() ? holds : 0;
  }

  public boolean isHeldByCurrentThread() {
    return owner == Sync.self();
  }

  public boolean isLocked() {
    Sync.block(this, Wait.NONE, 0, 0);
    return owner != null;
  }

  protected @Nullable ThreadModel getOwner() {
    Sync.block(this, Wait.NONE, 0, 0);
    return owner == null ? null : ThreadModel.of(owner);
  }

  public final boolean isFair() {
    return fair;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final boolean hasQueuedThread(ThreadModel thread) {
    Objects.requireNonNull(thread);
    Sync.block(this, Wait.NONE, 0, 0);
    for (Strand strand : queue) {
      if (strand.thread() == thread) {
        return true;
      }
    }
    return false;
  }

  public final int getQueueLength() {
    Sync.block(this, Wait.NONE, 0, 0);
    return queue.size();
  }

  public boolean hasWaiters(Condition condition) {
    return getWaitQueueLength(condition) > 0;
  }

  public int getWaitQueueLength(Condition condition) {
    return LockCondition.of(this, condition).waiting();
  }

  @Override
  public void requireHeld() {
    if (owner != Sync.self()) {
      throw new IllegalMonitorStateException();
    }
  }

  @Override
  public int releaseAll() {
    Sync.unlock(this);
    int held = holds;
    owner = null;
    holds = 0;
    return held;
  }

  @Override
  public void enqueue(Strand strand) {
    if (queues()) {
      queue.add(strand);
    }
  }

  @Override
  public boolean isFreeFor(Strand strand) {
    return owner == null && (!fair || queue.isEmpty() || queue.get(0) == strand);
  }

  @Override
  public void retake(Strand strand, int held) {
    queue.remove(strand);
    owner = strand;
    holds = held;
    Sync.acquire(this);
    Sync.tookExclusively(this);
  }

  @Override
  public String toString() {
    return "ReentrantLock[" + (owner == null ? "Unlocked" : "Locked") + "]";
  }

  private boolean queues() {
    return fair || Sync.watchesQueues();
  }

  private Wake acquire(int flags, long nanos) {
    Strand self = Sync.self();
    if (owner == self && !(self.isInterrupted() && flags != 0)) {
      holds++;
      return Wake.READY;
    }
    boolean queues = queues();
    Wake wake = queues ? Sync.block(this, Wait.NONE, flags, 0) : Wake.READY;
    if (wake == Wake.READY && !(queues && isFreeFor(self))) {
      enqueue(self);
      wake = Sync.block(this, () -> isFreeFor(self), flags, nanos);
    }
    if (wake == Wake.READY) {
      take(self, 1);
    } else {
      queue.remove(self);
    }
    return wake;
  }

  private void take(Strand self, int held) {
    retake(self, held);
    Sync.tell(Event.TOOK, this, null);
  }
}
