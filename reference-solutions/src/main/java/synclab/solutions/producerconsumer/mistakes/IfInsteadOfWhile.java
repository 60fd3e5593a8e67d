package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * A woken producer adds its item without looking again. Another producer may have filled the slot
 * first, so the buffer holds more than its capacity. A wake-up can also be spurious. Wait in a
 * {@code while} loop.
 *
 * <p>Breaks: linearizable
 */
public final class IfInsteadOfWhile {
  private final int capacity;
  private final Queue<Integer> items = new ArrayDeque<>();

  public IfInsteadOfWhile(int capacity) {
    this.capacity = capacity;
  }

  public synchronized void enqueue(int item) throws InterruptedException {
    if (items.size() == capacity) {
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
}
