package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Producers and consumers wait on one monitor, and {@code notify} wakes any one of them. A consumer
 * can wake another consumer, which waits again, while the producer sleeps beside an empty buffer.
 * Use {@code notifyAll}, or two conditions.
 *
 * <p>Breaks: progress
 */
public final class SingleNotify {
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>();

  public SingleNotify(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void enqueue(int item) throws InterruptedException {
    while (items.size() == capacity) {
      wait();
    }
    items.add(item);
    notify();
  }

  public synchronized int dequeue() throws InterruptedException {
    while (items.isEmpty()) {
      wait();
    }
    int item = items.remove();
    notify();
    return item;
  }

  public synchronized int size() {
    return items.size();
  }
}
