package synclab.harness.model.locks;

import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/**
 * The {@link Condition} of an exclusive lock. A signal wakes the longest waiter. A waiter that
 * gives up leaves the queue in one operation and takes the lock in another, so a signal between
 * them goes to the next.
 */
final class LockCondition extends Managed implements Condition {
  private final Owner lock;
  private final List<Strand> waiters = new ArrayList<>(0);

  /** What a condition needs from its lock. */
  interface Owner {
    /** Throws unless this thread holds the lock. */
    void requireHeld();

    /** The operation of letting go; returns how often the lock was held. */
    int releaseAll();

    /** Puts a thread in line for the lock. */
    void enqueue(Strand strand);

    boolean isFreeFor(Strand strand);

    /** Takes the lock, which {@link #isFreeFor} this thread, and leaves the line. */
    void retake(Strand strand, int held);
  }

  LockCondition(Owner lock) {
    this.lock = lock;
  }

  static LockCondition of(Owner lock, Condition condition) {
    if (Objects.requireNonNull(condition) instanceof LockCondition model && model.lock == lock) {
      return model;
    }
    throw new IllegalArgumentException("not owner");
  }

  int waiting() {
    lock.requireHeld();
    Sync.block(this, Wait.NONE, 0, 0);
    return waiters.size();
  }

  @Override
  public void await() throws InterruptedException {
    waitInterruptibly(0, 0);
  }

  @Override
  public void awaitUninterruptibly() {
    waitFor(0, 0);
  }

  /** A wait that does not time out takes no time, so that a loop on the rest has few states. */
  @Override
  public long awaitNanos(long nanos) throws InterruptedException {
    return waitInterruptibly(Sync.TIMED, nanos) ? nanos : Math.min(nanos, 0);
  }

  @Override
  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return waitInterruptibly(Sync.TIMED, unit.toNanos(time));
  }

  @Override
  public boolean awaitUntil(Date deadline) throws InterruptedException {
    Objects.requireNonNull(deadline);
    return waitInterruptibly(Sync.TIMED, TimeUnit.SECONDS.toNanos(1));
  }

  @Override
  public void signal() {
    lock.requireHeld();
    List<Strand> woken = List.of();
    if (!waiters.isEmpty()) {
      woken = List.of(waiters.remove(0));
      lock.enqueue(woken.get(0));
    }
    Sync.tell(Event.NOTIFY, this, woken);
  }

  @Override
  public void signalAll() {
    lock.requireHeld();
    Sync.tell(Event.NOTIFY_ALL, this, waiters);
    for (int i = 0; i < waiters.size(); i++) {
      lock.enqueue(waiters.get(i));
    }
    waiters.clear();
  }

  private boolean waitInterruptibly(int flags, long nanos) throws InterruptedException {
    lock.requireHeld();
    Wake wake =
        Sync.self().isInterrupted() ? Wake.INTERRUPTED : waitFor(flags | Sync.INTERRUPTIBLE, nanos);
    if (wake == Wake.INTERRUPTED) {
      throw Sync.consumeInterrupt();
    }
    return wake != Wake.TIMEOUT;
  }

  private Wake waitFor(int flags, long nanos) {
    lock.requireHeld();
    Strand self = Sync.self();
    int held = lock.releaseAll();
    waiters.add(self);
    Sync.tell(Event.AWAIT, this, lock);
    Wake wake = Sync.block(this, new Waiter(this, self), flags | Sync.SPURIOUS, nanos);
    if (wake != Wake.READY) {
      waiters.remove(self);
      lock.enqueue(self);
      Sync.block(lock, () -> lock.isFreeFor(self), 0, 0);
    }
    lock.retake(self, held);
    Sync.tell(Event.RESUME, this, lock);
    return wake;
  }

  private record Waiter(LockCondition condition, Strand strand) implements Wait {
    @Override
    public boolean ready() {
      return condition.lock.isFreeFor(strand) && !canGiveUp();
    }

    @Override
    public boolean canGiveUp() {
      return condition.waiters.contains(strand);
    }
  }
}
