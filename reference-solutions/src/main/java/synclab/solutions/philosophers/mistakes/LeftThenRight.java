package synclab.solutions.philosophers.mistakes;

/**
 * Everyone locks the left fork and then the right. If all get their left fork, each waits for a
 * neighbour, all the way round the table. Agree on one order for the forks, or keep one philosopher
 * out.
 *
 * <p>Breaks: progress
 */
public final class LeftThenRight {
  private final Object[] forks;

  public LeftThenRight(int seats) {
    forks = new Object[seats];
    for (int i = 0; i < seats; i++) {
      forks[i] = new Object();
    }
  }

  public void wantsToEat(
      int philosopher,
      Runnable pickLeftFork,
      Runnable pickRightFork,
      Runnable eat,
      Runnable putLeftFork,
      Runnable putRightFork) {
    int left = philosopher;
    int right = (philosopher + 1) % forks.length;
    synchronized (forks[left]) {
      synchronized (forks[right]) {
        pickLeftFork.run();
        pickRightFork.run();
        eat.run();
        putLeftFork.run();
        putRightFork.run();
      }
    }
  }
}
