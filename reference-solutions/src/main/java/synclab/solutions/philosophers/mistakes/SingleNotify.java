package synclab.solutions.philosophers.mistakes;

/**
 * A philosopher who finishes wakes one waiter. That may be someone who still cannot eat, while the
 * neighbour who can sleeps on. Use {@code notifyAll}.
 *
 * <p>Breaks: progress
 */
public final class SingleNotify {
  private final boolean[] eating;

  public SingleNotify(int seats) {
    eating = new boolean[seats];
  }

  public void wantsToEat(
      int philosopher,
      Runnable pickLeftFork,
      Runnable pickRightFork,
      Runnable eat,
      Runnable putLeftFork,
      Runnable putRightFork)
      throws InterruptedException {
    sitDown(philosopher);
    pickLeftFork.run();
    pickRightFork.run();
    eat.run();
    putLeftFork.run();
    putRightFork.run();
    standUp(philosopher);
  }

  private synchronized void sitDown(int philosopher) throws InterruptedException {
    int seats = eating.length;
    while (eating[(philosopher + 1) % seats] || eating[(philosopher + seats - 1) % seats]) {
      wait();
    }
    eating[philosopher] = true;
  }

  private synchronized void standUp(int philosopher) {
    eating[philosopher] = false;
    notify();
  }
}
