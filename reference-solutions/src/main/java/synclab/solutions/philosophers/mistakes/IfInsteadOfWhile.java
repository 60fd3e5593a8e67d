package synclab.solutions.philosophers.mistakes;

/**
 * A woken philosopher starts to eat without looking again. The wake-up only says that somebody has
 * finished; the neighbour may still be eating. A wake-up can also be spurious. Wait in a {@code
 * while} loop.
 *
 * <p>Breaks: forks
 */
public final class IfInsteadOfWhile {
  private final boolean[] eating;

  public IfInsteadOfWhile(int seats) {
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
    if (eating[(philosopher + 1) % seats] || eating[(philosopher + seats - 1) % seats]) {
      wait();
    }
    eating[philosopher] = true;
  }

  private synchronized void standUp(int philosopher) {
    eating[philosopher] = false;
    notifyAll();
  }
}
