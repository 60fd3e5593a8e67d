package synclab.solutions.barrier.correct;

import java.util.concurrent.Semaphore;

/**
 * Threads gather at an entrance and then at an exit. The last to reach each opens it for all.
 *
 * <p>Invariant: one turnstile opens only when the other has no permit left, so a fast thread cannot
 * use a permit that was meant for a slow one.
 *
 * <p>Style: semaphores
 */
public final class TwoTurnstiles {
  private final Semaphore entrance = new Semaphore(0);
  private final Semaphore exit = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int parties;
  private int arrived; // guarded by mutex

  public TwoTurnstiles(int parties) {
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
    mutex.release();
    turnstile.acquire();
  }
}
