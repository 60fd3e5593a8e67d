package synclab.solutions.h2o.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The bonds come out in groups of three, but a hydrogen bonds as soon as it arrives. If no oxygen
 * ever comes, it has bonded with nothing. An atom must wait until its whole molecule has called.
 *
 * <p>Breaks: full-set
 */
public final class BondsEarly {
  private final Semaphore hydrogenPlaces = new Semaphore(2);
  private final Semaphore hydrogenBonded = new Semaphore(0);

  public void hydrogen(Runnable bond) throws InterruptedException {
    hydrogenPlaces.acquire();
    bond.run();
    hydrogenBonded.release();
  }

  public void oxygen(Runnable bond) throws InterruptedException {
    hydrogenBonded.acquire(2);
    bond.run();
    hydrogenPlaces.release(2);
  }
}
