package synclab.solutions.fifosemaphore.mistakes;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * {@code signal} wakes the longest waiter, but the permit lies on the counter until that waiter has
 * the lock again. A newcomer can take it first. Hand the permit to the waiter, or make newcomers
 * queue.
 *
 * <p>Breaks: fifo
 */
public final class Barging {
  private final Lock lock = new ReentrantLock();
  private final Condition available = lock.newCondition();
  private int permits;

  public Barging(int permits) {
    this.permits = permits;
  }

  public void acquire() throws InterruptedException {
    lock.lock();
    try {
      while (permits == 0) {
        available.await();
      }
      permits--;
    } finally {
      lock.unlock();
    }
  }

  public void release() {
    lock.lock();
    try {
      permits++;
      available.signal();
    } finally {
      lock.unlock();
    }
  }
}
