package synclab.solutions.twolockqueue.correct;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The JDK's own two-lock queue.
 *
 * <p>Advisory: own-work
 */
public final class JdkQueue {
  private final BlockingQueue<Integer> items = new LinkedBlockingQueue<>();

  public void put(int item) throws InterruptedException {
    items.put(item);
  }

  public int take() throws InterruptedException {
    return items.take();
  }
}
