package synclab.solutions.producerconsumer.correct;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * One semaphore counts free slots, one counts filled slots, and a third guards the buffer.
 *
 * <p>Invariant: {@code free + filled + calls that hold one of their permits == capacity}. A slot in
 * the hands of a call is counted by neither semaphore, which is why this design has no try methods.
 *
 * <p>Style: semaphores
 */
public final class ThreeSemaphores {
  private final Semaphore free;
  private final Semaphore filled = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final Queue<Integer> items = new ArrayDeque<>(); // guarded by mutex

  public ThreeSemaphores(int capacity) {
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
}
