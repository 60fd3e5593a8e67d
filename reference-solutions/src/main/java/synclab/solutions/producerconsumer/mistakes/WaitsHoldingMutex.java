package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * The consumer takes the mutex and then waits for an item. A semaphore, unlike {@code wait}, lets
 * go of nothing while it blocks, so no producer can get in. Wait for the item first.
 *
 * <p>Breaks: progress
 */
public final class WaitsHoldingMutex {
  private final Semaphore free;
  private final Semaphore filled = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final Queue<Integer> items = new ArrayDeque<>();

  public WaitsHoldingMutex(int capacity) {
    free = new Semaphore(capacity);
  }

  public void enqueue(int item) throws InterruptedException {
    free.acquire();
    mutex.acquire();
    items.add(item);
    mutex.release();
    filled.release();
  }

  public int dequeue() throws InterruptedException {
    mutex.acquire();
    filled.acquire();
    int item = items.remove();
    mutex.release();
    free.release();
    return item;
  }

  public int size() throws InterruptedException {
    mutex.acquire();
    int size = items.size();
    mutex.release();
    return size;
  }
}
