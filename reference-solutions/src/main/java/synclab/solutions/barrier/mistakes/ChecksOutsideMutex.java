package synclab.solutions.barrier.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The count is updated under the mutex but tested after it. Two threads can both see the full
 * count, and both open the turnstile.
 *
 * <p>Breaks: race-free
 */
public final class ChecksOutsideMutex {
  private final Semaphore entrance = new Semaphore(0);
  private final Semaphore exit = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int parties;
  private int arrived;

  public ChecksOutsideMutex(int parties) {
    this.parties = parties;
  }

  public void await() throws InterruptedException {
    gatherAt(entrance);
    gatherAt(exit);
  }

  private void gatherAt(Semaphore turnstile) throws InterruptedException {
    mutex.acquire();
    arrived++;
    mutex.release();
    if (arrived == parties) {
      arrived = 0;
      turnstile.release(parties);
    }
    turnstile.acquire();
  }
}
