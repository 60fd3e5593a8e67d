package synclab.solutions.barrier.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The first thread waits at the turnstile with the mutex in its hand, so no other can arrive.
 * Release the mutex before blocking.
 *
 * <p>Breaks: progress
 */
public final class WaitsHoldingMutex {
  private final Semaphore entrance = new Semaphore(0);
  private final Semaphore exit = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int parties;
  private int arrived;

  public WaitsHoldingMutex(int parties) {
    this.parties = parties;
  }

  public void await() throws InterruptedException {
    gatherAt(entrance);
    gatherAt(exit);
  }

  private void gatherAt(Semaphore turnstile) throws InterruptedException {
    mutex.acquire();
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      turnstile.release(parties);
    }
    turnstile.acquire();
    mutex.release();
  }
}
