package synclab.solutions.philosophers.mistakes;

/**
 * A hungry philosopher asks, sleeps and asks again. It works, but it burns time while nothing
 * changes and reacts late when something does. Block until a neighbour says that it has finished.
 *
 * <p>Breaks: no-busy-wait
 */
public final class PollsForForks {
  private final boolean[] eating;

  public PollsForForks(int seats) {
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
    while (!trySitDown(philosopher)) {
      Thread.sleep(1);
    }
    pickLeftFork.run();
    pickRightFork.run();
    eat.run();
    putLeftFork.run();
    putRightFork.run();
    standUp(philosopher);
  }

  private synchronized boolean trySitDown(int philosopher) {
    int seats = eating.length;
    if (eating[(philosopher + 1) % seats] || eating[(philosopher + seats - 1) % seats]) {
      return false;
    }
    eating[philosopher] = true;
    return true;
  }

  private synchronized void standUp(int philosopher) {
    eating[philosopher] = false;
  }
}
