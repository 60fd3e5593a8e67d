package synclab.solutions.fifosemaphore.mistakes;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A release hands its permit over by signalling, and records it nowhere. But {@code await} may
 * return with no signal, and the waiter then leaves with a permit that nobody released. Give each
 * waiter something to check in a loop.
 *
 * <p>Breaks: permits
 */
public final class TrustsTheWakeUp {
  private final Lock lock = new ReentrantLock();
  private final Condition available = lock.newCondition();
  private int permits;
  private int waiting;

  public TrustsTheWakeUp(int permits) {
    this.permits = permits;
  }

  public void acquire() throws InterruptedException {
    lock.lock();
    try {
      if (permits > 0) {
        permits--;
      } else {
        waiting++;
        available.await();
      }
    } finally {
      lock.unlock();
    }
  }

  public void release() {
    lock.lock();
    try {
      if (waiting == 0) {
        permits++;
      } else {
        waiting--;
        available.signal();
      }
    } finally {
      lock.unlock();
    }
  }
}
