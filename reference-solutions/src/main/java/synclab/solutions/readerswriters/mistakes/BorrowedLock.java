package synclab.solutions.readerswriters.mistakes;

import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * {@code ReentrantReadWriteLock} does the whole job. That is the right choice in production, and it
 * skips the exercise.
 *
 * <p>Breaks: own-work
 */
public final class BorrowedLock {
  private final ReadWriteLock lock = new ReentrantReadWriteLock(true);

  public void read(Runnable section) {
    lock.readLock().lock();
    section.run();
    lock.readLock().unlock();
  }

  public void write(Runnable section) {
    lock.writeLock().lock();
    section.run();
    lock.writeLock().unlock();
  }
}
