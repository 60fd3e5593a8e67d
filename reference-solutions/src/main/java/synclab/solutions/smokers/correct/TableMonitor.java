package synclab.solutions.smokers.correct;

/**
 * A monitor guards the table, and each smoker waits until both things that it lacks are there.
 *
 * <p>Invariant: the table holds only ingredients of the current round, because a smoker takes both
 * in one step, before rolling.
 *
 * <p>Style: monitor
 */
public final class TableMonitor {
  private final boolean[] onTable = new boolean[3]; // guarded by this

  public synchronized void put(int ingredient) {
    onTable[ingredient] = true;
    notifyAll();
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    takeBoth((has + 1) % 3, (has + 2) % 3);
    roll.run();
  }

  private synchronized void takeBoth(int first, int second) throws InterruptedException {
    while (!onTable[first] || !onTable[second]) {
      wait();
    }
    onTable[first] = false;
    onTable[second] = false;
  }
}
