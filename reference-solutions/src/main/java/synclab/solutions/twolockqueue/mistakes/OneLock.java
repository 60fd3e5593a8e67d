package synclab.solutions.twolockqueue.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * A sound queue, but both ends share one monitor, so a producer that stalls inside it stops every
 * consumer.
 *
 * <p>Breaks: independent-ends
 */
public final class OneLock {
  private final Queue<Integer> items = new ArrayDeque<>();

  public synchronized void put(int item) {
    items.add(item);
    notifyAll();
  }

  public synchronized int take() throws InterruptedException {
    while (items.isEmpty()) {
      wait();
    }
    return items.remove();
  }
}
