package synclab.solutions.barrier.mistakes;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;

/**
 * {@code CyclicBarrier} does the whole job. That is the right choice in production, and it skips
 * the exercise.
 *
 * <p>Breaks: own-work
 */
public final class BorrowedBarrier {
  private final CyclicBarrier barrier;

  public BorrowedBarrier(int parties) {
    barrier = new CyclicBarrier(parties);
  }

  public void await() throws InterruptedException, BrokenBarrierException {
    barrier.await();
  }
}
