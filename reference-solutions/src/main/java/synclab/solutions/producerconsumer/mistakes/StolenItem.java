package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A signalled consumer assumes that the item is still there. It has to take the lock again first,
 * and a consumer that has just arrived can get in ahead of it. A wake-up can also be spurious. Wait
 * in a {@code while} loop.
 *
 * <p>Breaks: no-crash
 */
public final class StolenItem {
  private final Lock lock = new ReentrantLock();
  private final Condition notFull = lock.newCondition();
  private final Condition notEmpty = lock.newCondition();
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>();

  public StolenItem(int capacity) {
    this.capacity = capacity;
  }

  public void enqueue(int item) throws InterruptedException {
    lock.lock();
    try {
      while (items.size() == capacity) {
        notFull.await();
      }
      items.add(item);
      notEmpty.signal();
    } finally {
      lock.unlock();
    }
  }

  public int dequeue() throws InterruptedException {
    lock.lock();
    try {
      if (items.isEmpty()) {
        notEmpty.await();
      }
      int item = items.remove();
      notFull.signal();
      return item;
    } finally {
      lock.unlock();
    }
  }

  public int size() {
    lock.lock();
    try {
      return items.size();
    } finally {
      lock.unlock();
    }
  }
}
