package synclab.harness.model.locks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;
import synclab.harness.model.concurrent.Waits;
import synclab.harness.model.lang.ThreadLocalModel;
import synclab.harness.model.lang.ThreadModel;

/**
 * {@link java.util.concurrent.locks.ReentrantReadWriteLock}. Those who wait are served in order,
 * neighbouring readers together. A newcomer to a fair lock overtakes nobody. On an unfair lock it
 * overtakes anyone, except that a reader does not pass a writer at the head of the line. One reader
 * is not ordered before the next, so a write under the read lock is a race.
 */
@SuppressWarnings("ReferenceEquality")
public class ReentrantReadWriteLockModel extends Managed implements ReadWriteLock {
  private final boolean fair;
  private final ReadLock readLock = new ReadLock(this);
  private final WriteLock writeLock = new WriteLock(this);
  private final List<Place> line = new ArrayList<>(0);

  /** Kept with each thread, so that the order in which readers came is no part of the state. */
  private final ThreadLocalModel<Integer> ownReads = new ThreadLocalModel<>();

  private int reads;
  private @Nullable Strand writer;
  private int writes;

  public ReentrantReadWriteLockModel() {
    this(false);
  }

  public ReentrantReadWriteLockModel(boolean fair) {
    this.fair = fair;
  }

  @Override
  public ReadLock readLock() {
    return readLock;
  }

  @Override
  public WriteLock writeLock() {
    return writeLock;
  }

  public final boolean isFair() {
    return fair;
  }

  public int getReadLockCount() {
    look();
    return reads;
  }

  public boolean isWriteLocked() {
    look();
    return writer != null;
  }

  public boolean isWriteLockedByCurrentThread() {
    return writer == Sync.self();
  }

  public int getWriteHoldCount() {
    return writer == Sync.self() ? writes : 0;
  }

  public int getReadHoldCount() {
    return readsOfSelf();
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final int getQueueLength() {
    look();
    return line.size();
  }

  public final boolean hasQueuedThread(ThreadModel thread) {
    Objects.requireNonNull(thread);
    look();
    for (Place place : line) {
      if (place.strand.thread() == thread) {
        return true;
      }
    }
    return false;
  }

  public boolean hasWaiters(Condition condition) {
    return getWaitQueueLength(condition) > 0;
  }

  public int getWaitQueueLength(Condition condition) {
    return LockCondition.of(writeLock, condition).waiting();
  }

  @Override
  public String toString() {
    return "ReentrantReadWriteLock[Write locks = " + writes + ", Read locks = " + reads + "]";
  }

  private void look() {
    Sync.read(this);
    Sync.acquire(readLock);
    Sync.describe(this, "looks at {}");
  }

  private int readsOfSelf() {
    Integer count = ownReads.get();
    if (count == null) {
      ownReads.remove();
    }
    return count == null ? 0 : count;
  }

  private boolean isFree(Strand strand, boolean writing) {
    return writer == strand || (writer == null && (!writing || reads == 0));
  }

  /** Whether a thread in line can go on. */
  private boolean serves(Strand strand, boolean writing) {
    for (int i = 0; i < line.size() && line.get(i).strand != strand; i++) {
      if (writing || line.get(i).writing) {
        return false;
      }
    }
    return isFree(strand, writing);
  }

  private boolean overtakes(Strand self, boolean writing) {
    if (line.isEmpty() || writer == self || (!writing && readsOfSelf() > 0)) {
      return true;
    }
    return fair ? serves(self, writing) : writing || !line.get(0).writing;
  }

  private Wake acquire(boolean writing, int flags, long nanos) {
    Strand self = Sync.self();
    Wake wake = Sync.block(this, Wait.NONE, flags, 0);
    if (wake == Wake.READY && !(isFree(self, writing) && overtakes(self, writing))) {
      Sync.describe(this, writing ? "lines up to write at {}" : "lines up to read at {}");
      line.add(new Place(self, writing));
      wake = Sync.block(this, () -> serves(self, writing), flags, nanos);
      leave(self);
    }
    if (wake == Wake.READY) {
      take(writing, 1);
    }
    return wake;
  }

  private boolean barge(boolean writing) {
    Waits.step(this);
    boolean free = isFree(Sync.self(), writing);
    if (free) {
      take(writing, 1);
    } else {
      Sync.describe(this, "tries {} and finds it taken");
    }
    return free;
  }

  private void leave(Strand strand) {
    for (int i = 0; i < line.size(); i++) {
      if (line.get(i).strand == strand) {
        line.remove(i);
        return;
      }
    }
  }

  private void take(boolean writing, int count) {
    Sync.acquire(this);
    if (writing) {
      Sync.acquire(readLock);
      writer = Sync.self();
      writes += count;
    } else {
      reads++;
      ownReads.set(readsOfSelf() + 1);
    }
    Sync.tell(
        Event.TOOK, this, writing ? "takes the write lock of {}" : "takes the read lock of {}");
  }

  private static final class Place extends Managed {
    final Strand strand;
    final boolean writing;

    Place(Strand strand, boolean writing) {
      this.strand = strand;
      this.writing = writing;
    }
  }

  /** The ways to take either lock. */
  public abstract static class Side extends Managed implements Lock {
    final ReentrantReadWriteLockModel lock;

    Side(ReentrantReadWriteLockModel lock) {
      this.lock = lock;
    }

    @Override
    public void lock() {
      Wake unused = lock.acquire(this instanceof WriteLock, 0, 0);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      Waits.succeeded(lock.acquire(this instanceof WriteLock, Waits.UNTIMED, 0));
    }

    @Override
    public boolean tryLock() {
      return lock.barge(this instanceof WriteLock);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return Waits.succeeded(
          lock.acquire(this instanceof WriteLock, Waits.TIMED, unit.toNanos(time)));
    }
  }

  /** The shared side. */
  public static class ReadLock extends Side {
    protected ReadLock(ReentrantReadWriteLockModel lock) {
      super(lock);
    }

    @Override
    public void unlock() {
      int own = lock.readsOfSelf();
      if (own == 0) {
        throw new IllegalMonitorStateException(
            "attempt to unlock read lock, not locked by current thread");
      }
      Waits.step(lock);
      Sync.release(this);
      Sync.tell(Event.GAVE, lock, "releases the read lock of {}");
      lock.reads--;
      if (own == 1) {
        lock.ownReads.remove();
      } else {
        lock.ownReads.set(own - 1);
      }
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }

  /** The exclusive side. */
  public static class WriteLock extends Side implements LockCondition.Owner {
    protected WriteLock(ReentrantReadWriteLockModel lock) {
      super(lock);
    }

    @Override
    public void unlock() {
      requireHeld();
      if (lock.writes > 1) {
        lock.writes--;
      } else {
        releaseAll();
      }
    }

    @Override
    public Condition newCondition() {
      return new LockCondition(this);
    }

    public boolean isHeldByCurrentThread() {
      return lock.writer == Sync.self();
    }

    public int getHoldCount() {
      return isHeldByCurrentThread() ? lock.writes : 0;
    }

    @Override
    public void requireHeld() {
      if (lock.writer != Sync.self()) {
        throw new IllegalMonitorStateException();
      }
    }

    @Override
    public int releaseAll() {
      Sync.write(lock);
      Sync.tell(Event.GAVE, lock, "releases the write lock of {}");
      int held = lock.writes;
      lock.writer = null;
      lock.writes = 0;
      return held;
    }

    @Override
    public void enqueue(Strand strand) {
      lock.line.add(new Place(strand, true));
    }

    @Override
    public boolean isFreeFor(Strand strand) {
      return lock.serves(strand, true);
    }

    @Override
    public void retake(Strand strand, int held) {
      lock.leave(strand);
      lock.take(true, held);
    }
  }
}
