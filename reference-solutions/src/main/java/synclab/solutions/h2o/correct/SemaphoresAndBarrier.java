package synclab.solutions.h2o.correct;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Semaphore;

/**
 * Semaphores admit two hydrogens and one oxygen, and a barrier holds them until all three are in.
 *
 * <p>Invariant: an atom keeps its permit until its bond has ended. The next three need all the
 * permits, so they cannot pass the barrier before this molecule is finished.
 *
 * <p>It mixes two tools, so a course that requires the style "semaphores" does not accept it.
 */
public final class SemaphoresAndBarrier {
  private final Semaphore hydrogenPlaces = new Semaphore(2);
  private final Semaphore oxygenPlaces = new Semaphore(1);
  private final CyclicBarrier fullSet = new CyclicBarrier(3);

  public void hydrogen(Runnable bond) throws InterruptedException, BrokenBarrierException {
    hydrogenPlaces.acquire();
    fullSet.await();
    bond.run();
    hydrogenPlaces.release();
  }

  public void oxygen(Runnable bond) throws InterruptedException, BrokenBarrierException {
    oxygenPlaces.acquire();
    fullSet.await();
    bond.run();
    oxygenPlaces.release();
  }
}
