package synclab.solutions.smokers.mistakes;

import java.util.concurrent.Semaphore;

/**
 * Each smoker takes what it lacks, one ingredient at a time. Two smokers can get one each, and
 * neither gives it back. Decide whose turn it is before anything is taken.
 *
 * <p>Breaks: progress
 */
public final class GrabsOneAtATime {
  private final Semaphore[] supplied = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};

  public void put(int ingredient) {
    supplied[ingredient].release();
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    supplied[(has + 1) % 3].acquire();
    supplied[(has + 2) % 3].acquire();
    roll.run();
  }
}
