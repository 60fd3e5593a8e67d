package synclab.solutions.philosophers.correct;

/**
 * Each fork is a monitor, and everyone locks the fork with the lower number first.
 *
 * <p>Invariant: a philosopher waits only for a fork with a higher number than any it holds, so the
 * waiting cannot go round in a circle.
 *
 * <p>Style: monitor
 */
public final class ForkOrder {
  private final Object[] forks; // a fork is guarded by its own monitor

  public ForkOrder(int seats) {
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
    synchronized (forks[Math.min(left, right)]) {
      synchronized (forks[Math.max(left, right)]) {
        pickLeftFork.run();
        pickRightFork.run();
        eat.run();
        putLeftFork.run();
        putRightFork.run();
      }
    }
  }
}
