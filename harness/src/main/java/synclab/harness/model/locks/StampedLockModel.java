package synclab.harness.model.locks;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import synclab.harness.kernel.Event;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.model.concurrent.Waits;

/**
 * {@link java.util.concurrent.locks.StampedLock}. It serves anyone, and readers overtake a waiting
 * writer, as they do in the JDK. A stamp is a version with the mode in its low bits.
 */
public class StampedLockModel extends Managed {
  private static final long READ = 1;
  private static final long WRITE = 2;
  private static final long MODE = READ | WRITE;
  private static final long VERSION_STEP = MODE + 1;

  /** Carries the edges from readers to the next writer. */
  private final transient Managed readers = new Managed();

  private long version = VERSION_STEP;

  /** Whether a reader has this version. If none has, a writer keeps it, so that states repeat. */
  private boolean versionSeen;

  private int reads;
  private boolean writing;

  public StampedLockModel() {}

  public static boolean isWriteLockStamp(long stamp) {
    return (stamp & MODE) == WRITE;
  }

  public static boolean isReadLockStamp(long stamp) {
    return (stamp & MODE) == READ;
  }

  public static boolean isLockStamp(long stamp) {
    return (stamp & MODE) != 0;
  }

  public static boolean isOptimisticReadStamp(long stamp) {
    return stamp != 0 && !isLockStamp(stamp);
  }

  public long writeLock() {
    return lock(WRITE);
  }

  public long writeLockInterruptibly() throws InterruptedException {
    return lock(WRITE, Waits.UNTIMED, 0);
  }

  public long tryWriteLock() {
    return barge(WRITE);
  }

  public long tryWriteLock(long time, TimeUnit unit) throws InterruptedException {
    return lock(WRITE, Waits.TIMED, unit.toNanos(time));
  }

  public long readLock() {
    return lock(READ);
  }

  public long readLockInterruptibly() throws InterruptedException {
    return lock(READ, Waits.UNTIMED, 0);
  }

  public long tryReadLock() {
    return barge(READ);
  }

  public long tryReadLock(long time, TimeUnit unit) throws InterruptedException {
    return lock(READ, Waits.TIMED, unit.toNanos(time));
  }

  public long tryOptimisticRead() {
    Sync.read(this);
    Sync.describe(
        this, writing ? "finds {} locked for writing" : "begins an optimistic read of {}");
    Sync.beginOptimisticReads();
    return writing ? 0 : stamp(0);
  }

  public boolean validate(long stamp) {
    boolean valid = check(stamp);
    Sync.describe(
        this, valid ? "finds its stamp of {} valid" : "finds its stamp of {} out of date");
    return valid;
  }

  public void unlockWrite(long stamp) {
    Waits.step(this);
    requireHeld(isWriteLockStamp(stamp) && isCurrent(stamp));
    give(WRITE);
  }

  public void unlockRead(long stamp) {
    Waits.step(this);
    requireHeld(isReadLockStamp(stamp) && isCurrent(stamp) && reads > 0);
    give(READ);
  }

  public void unlock(long stamp) {
    if (isWriteLockStamp(stamp)) {
      unlockWrite(stamp);
    } else {
      unlockRead(stamp);
    }
  }

  public boolean tryUnlockWrite() {
    Waits.step(this);
    boolean held = writing;
    if (held) {
      give(WRITE);
    }
    return held;
  }

  public boolean tryUnlockRead() {
    Waits.step(this);
    boolean held = reads > 0;
    if (held) {
      give(READ);
    }
    return held;
  }

  public long tryConvertToWriteLock(long stamp) {
    if (!check(stamp) || reads != (isReadLockStamp(stamp) ? 1 : 0)) {
      Sync.describe(this, "fails to convert its stamp of {}");
      return 0;
    }
    if (reads > 0) {
      give(READ);
    }
    return writing ? stamp : take(WRITE);
  }

  public long tryConvertToReadLock(long stamp) {
    if (!check(stamp)) {
      return 0;
    }
    if (isReadLockStamp(stamp)) {
      return reads > 0 ? stamp : 0;
    }
    if (writing) {
      give(WRITE);
    }
    return take(READ);
  }

  public long tryConvertToOptimisticRead(long stamp) {
    if (!check(stamp) || (isReadLockStamp(stamp) && reads == 0)) {
      return 0;
    }
    if (isLockStamp(stamp)) {
      give(stamp & MODE);
    }
    Sync.beginOptimisticReads();
    return stamp(0);
  }

  public boolean isWriteLocked() {
    look();
    return writing;
  }

  public boolean isReadLocked() {
    return getReadLockCount() > 0;
  }

  public int getReadLockCount() {
    look();
    return reads;
  }

  public Lock asReadLock() {
    return new View(this, READ);
  }

  public Lock asWriteLock() {
    return new View(this, WRITE);
  }

  public ReadWriteLock asReadWriteLock() {
    return new Views(asReadLock(), asWriteLock());
  }

  private static void requireHeld(boolean held) {
    if (!held) {
      throw new IllegalMonitorStateException();
    }
  }

  private void look() {
    Sync.read(this);
    Sync.acquire(readers);
    Sync.describe(this, "looks at {}");
  }

  private boolean isCurrent(long stamp) {
    return (stamp & ~MODE) == version && writing == isWriteLockStamp(stamp);
  }

  private boolean check(long stamp) {
    Waits.step(this);
    boolean valid = isCurrent(stamp);
    if (valid) {
      Sync.confirmOptimisticReads();
    } else {
      Sync.dropOptimisticReads();
    }
    return valid;
  }

  private long stamp(long mode) {
    versionSeen |= mode != WRITE;
    return version | mode;
  }

  private boolean isFree(long mode) {
    return !writing && (mode == READ || reads == 0);
  }

  private long lock(long mode) {
    Sync.block(this, () -> isFree(mode), 0, 0);
    return take(mode);
  }

  private long lock(long mode, int flags, long nanos) throws InterruptedException {
    return Waits.until(this, () -> isFree(mode), flags, nanos) ? take(mode) : 0;
  }

  private long barge(long mode) {
    Waits.step(this);
    if (isFree(mode)) {
      return take(mode);
    }
    Sync.describe(this, "tries {} and finds it taken");
    return 0;
  }

  private long take(long mode) {
    Sync.dropOptimisticReads();
    Sync.acquire(this);
    if (mode == WRITE) {
      Sync.acquire(readers);
      writing = true;
    } else {
      reads++;
    }
    Sync.tell(
        Event.TOOK,
        this,
        mode == WRITE ? "takes the write lock of {}" : "takes the read lock of {}");
    return stamp(mode);
  }

  private void give(long mode) {
    Sync.release(mode == WRITE ? this : readers);
    Sync.tell(
        Event.GAVE,
        this,
        mode == WRITE ? "releases the write lock of {}" : "releases the read lock of {}");
    if (mode == READ) {
      reads--;
    } else {
      writing = false;
      version += versionSeen ? VERSION_STEP : 0;
      versionSeen = false;
    }
  }

  private record Views(Lock readLock, Lock writeLock) implements ReadWriteLock {}

  private record View(StampedLockModel owner, long mode) implements Lock {
    @Override
    public void lock() {
      long unused = owner.lock(mode);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      long unused = owner.lock(mode, Waits.UNTIMED, 0);
    }

    @Override
    public boolean tryLock() {
      return owner.barge(mode) != 0;
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return owner.lock(mode, Waits.TIMED, unit.toNanos(time)) != 0;
    }

    @Override
    public void unlock() {
      requireHeld(mode == WRITE ? owner.tryUnlockWrite() : owner.tryUnlockRead());
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }
}
