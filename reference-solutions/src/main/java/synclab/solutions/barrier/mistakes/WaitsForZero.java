package synclab.solutions.barrier.mistakes;

/**
 * Waiters wait for the count to be 0 again. A fast thread can start the next round before they
 * look, and they go back to sleep in a round that is over. Wait for something that stays true, such
 * as a new generation.
 *
 * <p>Breaks: progress
 */
public final class WaitsForZero {
  private final int parties;
  private int arrived;

  public WaitsForZero(int parties) {
    this.parties = parties;
  }

  public synchronized void await() throws InterruptedException {
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      notifyAll();
    }
    while (arrived != 0) {
      wait();
    }
  }
}
