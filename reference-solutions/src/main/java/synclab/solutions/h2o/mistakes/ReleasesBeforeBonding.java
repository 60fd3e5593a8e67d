package synclab.solutions.h2o.mistakes;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;

/**
 * Each atom gives its place back before it bonds. The next three can then pass the barrier and bond
 * among the atoms of this molecule. Keep the permit until the bond has ended.
 *
 * <p>Breaks: molecules
 */
public final class ReleasesBeforeBonding {
  private final Semaphore hydrogenPlaces = new Semaphore(2);
  private final Semaphore oxygenPlaces = new Semaphore(1);
  private final CyclicBarrier fullSet = new CyclicBarrier(3);

  public void hydrogen(Runnable bond) throws InterruptedException, BrokenBarrierException {
    hydrogenPlaces.acquire();
    fullSet.await();
    hydrogenPlaces.release();
    bond.run();
  }

  public void oxygen(Runnable bond) throws InterruptedException, BrokenBarrierException {
    oxygenPlaces.acquire();
    fullSet.await();
    oxygenPlaces.release();
    bond.run();
  }
}
