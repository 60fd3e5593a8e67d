package synclab.solutions.smokers.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The two ingredients add up to 1, 2 or 3, and the sum is used as the smoker's number. The smoker
 * who has the third ingredient is {@code 3 - sum}.
 *
 * <p>Breaks: no-crash
 */
public final class SumAsIndex {
  private final Semaphore[] turn = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};
  private int count;
  private int sum;

  public void put(int ingredient) {
    count++;
    sum += ingredient;
    if (count == 2) {
      turn[sum].release();
      count = 0;
      sum = 0;
    }
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    turn[has].acquire();
    roll.run();
  }
}
