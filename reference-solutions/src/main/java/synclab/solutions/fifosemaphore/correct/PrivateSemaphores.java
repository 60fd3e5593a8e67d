package synclab.solutions.fifosemaphore.correct;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * Each waiter sleeps on a semaphore of its own, and a release hands its permit straight to the
 * oldest.
 *
 * <p>Invariant: {@code permits > 0} only when {@code line} is empty, so a newcomer finds nothing to
 * take while anyone waits.
 *
 * <p>Style: semaphores
 */
public final class PrivateSemaphores {
  private final Semaphore mutex = new Semaphore(1);
  private final Queue<Semaphore> line = new ArrayDeque<>(); // guarded by mutex
  private int permits; // guarded by mutex

  public PrivateSemaphores(int permits) {
    this.permits = permits;
  }

  public void acquire() throws InterruptedException {
    mutex.acquire();
    if (permits > 0) {
      permits--;
      mutex.release();
      return;
    }
    Semaphore turn = new Semaphore(0);
    line.add(turn);
    mutex.release();
    turn.acquire();
  }

  public void release() throws InterruptedException {
    mutex.acquire();
    if (line.isEmpty()) {
      permits++;
    } else {
      line.remove().release();
    }
    mutex.release();
  }

  public boolean tryAcquire() throws InterruptedException {
    mutex.acquire();
    boolean available = permits > 0;
    if (available) {
      permits--;
    }
    mutex.release();
    return available;
  }
}
