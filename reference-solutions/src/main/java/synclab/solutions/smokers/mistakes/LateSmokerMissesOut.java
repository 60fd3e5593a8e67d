package synclab.solutions.smokers.mistakes;

/**
 * The agent notifies the right smoker and records nothing. If that smoker is not waiting yet, the
 * notification is lost. Keep the turn in a field, or use a semaphore, which remembers.
 *
 * <p>Breaks: progress
 */
public final class LateSmokerMissesOut {
  private final Object[] turn = {new Object(), new Object(), new Object()};
  private int first = -1;

  public void put(int ingredient) {
    if (first == -1) {
      first = ingredient;
      return;
    }
    int smoker = 3 - first - ingredient;
    first = -1;
    synchronized (turn[smoker]) {
      turn[smoker].notify();
    }
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    synchronized (turn[has]) {
      turn[has].wait();
    }
    roll.run();
  }
}
