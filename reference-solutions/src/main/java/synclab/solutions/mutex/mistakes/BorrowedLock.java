package synclab.solutions.mutex.mistakes;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A sound lock, but the JDK built it.
 *
 * <p>Breaks: atomics-only
 */
public final class BorrowedLock {
  private final Lock lock = new ReentrantLock(true);

  public void lock() {
    lock.lock();
  }

  public void unlock() {
    lock.unlock();
  }
}
