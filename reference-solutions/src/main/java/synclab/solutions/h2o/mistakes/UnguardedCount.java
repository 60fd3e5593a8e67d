package synclab.solutions.h2o.mistakes;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;

/**
 * The three atoms of a molecule run at the same time, and all update {@code bonded} with no lock.
 * An update can be lost, and then nobody gives the places back. A semaphore with two permits is not
 * a mutex.
 *
 * <p>Breaks: race-free
 */
public final class UnguardedCount {
  private final Semaphore hydrogenPlaces = new Semaphore(2);
  private final Semaphore oxygenPlaces = new Semaphore(1);
  private final CyclicBarrier fullSet = new CyclicBarrier(3);
  private int bonded;

  public void hydrogen(Runnable bond) throws InterruptedException, BrokenBarrierException {
    hydrogenPlaces.acquire();
    fullSet.await();
    bond.run();
    leave();
  }

  public void oxygen(Runnable bond) throws InterruptedException, BrokenBarrierException {
    oxygenPlaces.acquire();
    fullSet.await();
    bond.run();
    leave();
  }

  private void leave() {
    bonded++;
    if (bonded == 3) {
      bonded = 0;
      hydrogenPlaces.release(2);
      oxygenPlaces.release();
    }
  }
}
