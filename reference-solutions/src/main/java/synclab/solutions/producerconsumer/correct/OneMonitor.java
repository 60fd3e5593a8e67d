package synclab.solutions.producerconsumer.correct;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * One monitor guards the buffer, and every change wakes every waiter.
 *
 * <p>Invariant: {@code 0 <= items.size() <= capacity} whenever the lock is free.
 *
 * <p>Style: monitor
 */
public final class OneMonitor {
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>(); // guarded by this

  public OneMonitor(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void enqueue(int item) throws InterruptedException {
    while (items.size() == capacity) {
      wait();
    }
    items.add(item);
    notifyAll();
  }

  public synchronized int dequeue() throws InterruptedException {
    while (items.isEmpty()) {
      wait();
    }
    int item = items.remove();
    notifyAll();
    return item;
  }

  public synchronized int size() {
    return items.size();
  }

  public synchronized boolean tryEnqueue(int item) {
    if (items.size() == capacity) {
      return false;
    }
    items.add(item);
    notifyAll();
    return true;
  }

  public synchronized Integer tryDequeue() {
    notifyAll();
    return items.poll();
  }
}
