package synclab.solutions.producerconsumer.mistakes;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;

/**
 * {@code ArrayBlockingQueue} does the whole job. That is the right choice in production, and it
 * skips the exercise.
 *
 * <p>Breaks: own-work
 */
public final class BorrowedQueue {
  private final BlockingQueue<Integer> items;

  public BorrowedQueue(int capacity) {
    items = new ArrayBlockingQueue<>(capacity);
  }

  public void enqueue(int item) throws InterruptedException {
    items.put(item);
  }

  public int dequeue() throws InterruptedException {
    return items.take();
  }

  public int size() {
    return items.size();
  }
}
