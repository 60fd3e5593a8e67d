package synclab.solutions.h2o.correct;

import java.util.concurrent.Semaphore;

/**
 * One oxygen at a time leads: it counts in two hydrogens, lets them bond, and waits for them.
 *
 * <p>Invariant: every bond runs while its molecule's oxygen holds {@code leader}.
 *
 * <p>Style: semaphores
 */
public final class LeaderOxygen {
  private final Semaphore leader = new Semaphore(1);
  private final Semaphore hydrogenArrived = new Semaphore(0);
  private final Semaphore hydrogenMayBond = new Semaphore(0);
  private final Semaphore hydrogenBonded = new Semaphore(0);

  public void hydrogen(Runnable bond) throws InterruptedException {
    hydrogenArrived.release();
    hydrogenMayBond.acquire();
    bond.run();
    hydrogenBonded.release();
  }

  public void oxygen(Runnable bond) throws InterruptedException {
    leader.acquire();
    hydrogenArrived.acquire(2);
    hydrogenMayBond.release(2);
    bond.run();
    hydrogenBonded.acquire(2);
    leader.release();
  }
}
