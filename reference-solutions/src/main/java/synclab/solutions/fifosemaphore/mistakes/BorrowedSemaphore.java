package synclab.solutions.fifosemaphore.mistakes;

import java.util.concurrent.Semaphore;

/**
 * A fair {@code Semaphore} does the whole job. That is the right choice in production, and it skips
 * the exercise.
 *
 * <p>Breaks: own-work
 */
public final class BorrowedSemaphore {
  private final Semaphore semaphore;

  public BorrowedSemaphore(int permits) {
    semaphore = new Semaphore(permits, true);
  }

  public void acquire() throws InterruptedException {
    semaphore.acquire();
  }

  public void release() {
    semaphore.release();
  }
}
