package synclab.solutions.producerconsumer.correct;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Items travel on an unbounded channel, and credits travel back on another. Sending costs a credit.
 *
 * <p>Invariant: {@code credits + items + calls that hold one of either == capacity}.
 *
 * <p>Style: channels
 */
public final class CreditChannel {
  // The channels are all that the threads share.
  private final BlockingQueue<Integer> items = new LinkedBlockingQueue<>();
  private final BlockingQueue<Boolean> credits = new LinkedBlockingQueue<>();

  public CreditChannel(int capacity) {
    for (int i = 0; i < capacity; i++) {
      credits.add(true);
    }
  }

  public void enqueue(int item) throws InterruptedException {
    credits.take();
    items.put(item);
  }

  public int dequeue() throws InterruptedException {
    int item = items.take();
    credits.put(true);
    return item;
  }

  public int size() {
    return items.size();
  }
}
