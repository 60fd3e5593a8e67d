package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * {@code size} reads the deque without the lock, while another thread may be changing it. Reading
 * needs the same lock as writing.
 *
 * <p>Breaks: race-free
 */
public final class UnguardedSize {
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>();

  public UnguardedSize(int capacity) {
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

  public int size() {
    return items.size();
  }
}
