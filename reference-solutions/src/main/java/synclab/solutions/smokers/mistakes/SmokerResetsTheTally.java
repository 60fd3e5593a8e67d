package synclab.solutions.smokers.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The smoker resets the tally after rolling, with no lock. By then the agent may be counting the
 * next round's ingredients. Let the agent reset it, before it wakes the smoker.
 *
 * <p>Breaks: race-free
 */
public final class SmokerResetsTheTally {
  private final Semaphore[] turn = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};
  private int count;
  private int sum;

  public void put(int ingredient) {
    count++;
    sum += ingredient;
    if (count == 2) {
      turn[3 - sum].release();
    }
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    turn[has].acquire();
    roll.run();
    count = 0;
    sum = 0;
  }
}
