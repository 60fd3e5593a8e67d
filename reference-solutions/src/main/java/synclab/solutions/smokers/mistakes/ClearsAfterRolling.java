package synclab.solutions.smokers.mistakes;

/**
 * The smoker clears the table after rolling. The agent starts the next round as soon as the roll
 * ends, so a new ingredient can lie beside the old ones and suit the wrong smoker. Take the
 * ingredients before rolling.
 *
 * <p>Breaks: right-smoker
 */
public final class ClearsAfterRolling {
  private final boolean[] onTable = new boolean[3];

  public synchronized void put(int ingredient) {
    onTable[ingredient] = true;
    notifyAll();
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    awaitBoth((has + 1) % 3, (has + 2) % 3);
    roll.run();
    clear((has + 1) % 3, (has + 2) % 3);
  }

  private synchronized void awaitBoth(int first, int second) throws InterruptedException {
    while (!onTable[first] || !onTable[second]) {
      wait();
    }
  }

  private synchronized void clear(int first, int second) {
    onTable[first] = false;
    onTable[second] = false;
  }
}
