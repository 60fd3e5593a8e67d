package synclab.solutions.h2o.mistakes;

import java.util.concurrent.Semaphore;

/**
 * Oxygens collect hydrogens one at a time, before a leader is chosen. Two oxygens can get one
 * hydrogen each, so that a complete set is present and never bonds. Become the leader first.
 *
 * <p>Breaks: full-set
 */
public final class OxygensSplitThePair {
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
    hydrogenArrived.acquire();
    hydrogenArrived.acquire();
    leader.acquire();
    hydrogenMayBond.release(2);
    bond.run();
    hydrogenBonded.acquire(2);
    leader.release();
  }
}
