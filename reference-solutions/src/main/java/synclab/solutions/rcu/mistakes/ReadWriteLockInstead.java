package synclab.solutions.rcu.mistakes;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A read-write lock gives the grace period, but new readers queue behind a waiting writer.
 *
 * <p>Breaks: readers-never-wait
 */
public final class ReadWriteLockInstead {
  private final ReadWriteLock lock = new ReentrantReadWriteLock(true);

  public ReadWriteLockInstead(int readers) {}

  public void readLock(int reader) {
    lock.readLock().lock();
  }

  public void readUnlock(int reader) {
    lock.readLock().unlock();
  }

  public void synchronize() {
    lock.writeLock().lock();
    lock.writeLock().unlock();
  }
}
