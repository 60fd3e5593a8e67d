package synclab.solutions.fifosemaphore.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * {@code release} takes "no permit is free" to mean "somebody is waiting". When the last permit is
 * taken and nobody waits, it removes from an empty queue. Ask the queue itself.
 *
 * <p>Breaks: no-crash
 */
public final class ReleasesToNobody {
  private final Semaphore mutex = new Semaphore(1);
  private final Queue<Semaphore> line = new ArrayDeque<>();
  private int permits;

  public ReleasesToNobody(int permits) {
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
    if (permits > 0) {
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
