package synclab.solutions.smokers.mistakes;

/**
 * Every {@code put} wakes every smoker, and a woken smoker rolls without looking at the table
 * again. A wake-up can also be spurious. Wait in a {@code while} loop.
 *
 * <p>Breaks: right-smoker
 */
public final class IfInsteadOfWhile {
  private final boolean[] onTable = new boolean[3];

  public synchronized void put(int ingredient) {
    onTable[ingredient] = true;
    notifyAll();
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    takeBoth((has + 1) % 3, (has + 2) % 3);
    roll.run();
  }

  private synchronized void takeBoth(int first, int second) throws InterruptedException {
    if (!onTable[first] || !onTable[second]) {
      wait();
    }
    onTable[first] = false;
    onTable[second] = false;
  }
}
