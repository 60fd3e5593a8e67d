package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The producer signals only when the buffer was empty. If two items arrive before the first woken
 * consumer runs, the second consumer is never told. Signal for every item.
 *
 * <p>Breaks: progress
 */
public final class SignalsOnlyWhenEmpty {
  private final Lock lock = new ReentrantLock();
  private final Condition notFull = lock.newCondition();
  private final Condition notEmpty = lock.newCondition();
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>();

  public SignalsOnlyWhenEmpty(int capacity) {
    this.capacity = capacity;
  }

  public void enqueue(int item) throws InterruptedException {
    lock.lock();
    try {
      while (items.size() == capacity) {
        notFull.await();
      }
      items.add(item);
      if (items.size() == 1) {
        notEmpty.signal();
      }
    } finally {
      lock.unlock();
    }
  }

  public int dequeue() throws InterruptedException {
    lock.lock();
    try {
      while (items.isEmpty()) {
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
