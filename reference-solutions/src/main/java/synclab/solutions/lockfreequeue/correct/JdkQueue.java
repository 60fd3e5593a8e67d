package synclab.solutions.lockfreequeue.correct;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The JDK's own lock-free queue.
 *
 * <p>Advisory: own-work
 */
public final class JdkQueue {
  private final Queue<Integer> items = new ConcurrentLinkedQueue<>();

  public void offer(int item) {
    items.add(item);
  }

  public Integer poll() {
    return items.poll();
  }
}
