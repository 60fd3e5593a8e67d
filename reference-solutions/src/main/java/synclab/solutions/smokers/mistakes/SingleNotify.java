package synclab.solutions.smokers.mistakes;

/**
 * Three smokers wait on one monitor, and only one of them can use the table. {@code notify} may
 * wake the other two. Use {@code notifyAll}.
 *
 * <p>Breaks: progress
 */
public final class SingleNotify {
  private final boolean[] onTable = new boolean[3];

  public synchronized void put(int ingredient) {
    onTable[ingredient] = true;
    notify();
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
