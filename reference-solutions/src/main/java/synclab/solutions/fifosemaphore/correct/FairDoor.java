package synclab.solutions.fifosemaphore.correct;

import java.util.concurrent.Semaphore;

/**
 * Callers line up at a fair door, and only the one in the doorway waits for a permit.
 *
 * <p>Invariant: at most one thread waits on {@code permits}, so it does not matter whom that
 * semaphore would serve. The order is the door's.
 *
 * <p>Style: semaphores
 */
public final class FairDoor {
  private final Semaphore door = new Semaphore(1, true);
  private final Semaphore permits;

  public FairDoor(int permits) {
    this.permits = new Semaphore(permits);
  }

  public void acquire() throws InterruptedException {
    door.acquire();
    try {
      permits.acquire();
    } finally {
      door.release();
    }
  }

  public void release() {
    permits.release();
  }
}
