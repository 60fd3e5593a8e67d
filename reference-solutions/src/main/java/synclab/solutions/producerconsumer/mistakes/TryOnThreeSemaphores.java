package synclab.solutions.producerconsumer.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * The try methods ask the semaphores, which lag behind the buffer. Between a producer's {@code add}
 * and its {@code filled.release()}, {@code size} says 1 and {@code tryDequeue} says empty. Decide
 * full and empty under the lock that guards the buffer.
 *
 * <p>Breaks: try-operations
 */
public final class TryOnThreeSemaphores {
  private final Semaphore free;
  private final Semaphore filled = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final Queue<Integer> items = new ArrayDeque<>();

  public TryOnThreeSemaphores(int capacity) {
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
    filled.acquire();
    mutex.acquire();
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

  public boolean tryEnqueue(int item) throws InterruptedException {
    if (!free.tryAcquire()) {
      return false;
    }
    mutex.acquire();
    items.add(item);
    mutex.release();
    filled.release();
    return true;
  }

  public Integer tryDequeue() throws InterruptedException {
    if (!filled.tryAcquire()) {
      return null;
    }
    mutex.acquire();
    int item = items.remove();
    mutex.release();
    free.release();
    return item;
  }
}
