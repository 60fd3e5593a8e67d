package synclab.solutions.producerconsumer.correct;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Producers and consumers wait on separate conditions, so one signal for each change is enough.
 *
 * <p>Invariant: {@code 0 <= items.size() <= capacity} whenever the lock is free.
 *
 * <p>Style: monitor
 */
public final class TwoConditions {
  private final Lock lock = new ReentrantLock();
  private final Condition notFull = lock.newCondition();
  private final Condition notEmpty = lock.newCondition();
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>(); // guarded by lock

  public TwoConditions(int capacity) {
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
