package synclab.solutions.philosophers.correct;

/**
 * A monitor records who is eating, and a philosopher takes both forks at once or neither.
 *
 * <p>Invariant: no two neighbours are marked as eating. Nobody holds a fork while waiting, so there
 * is no deadlock; but two neighbours whose meals overlap can keep a philosopher out for ever.
 *
 * <p>Style: monitor
 *
 * <p>Advisory: no-starvation
 */
public final class PerPhilosopherState {
  private final boolean[] eating; // guarded by this

  public PerPhilosopherState(int seats) {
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
    notifyAll();
  }
}
