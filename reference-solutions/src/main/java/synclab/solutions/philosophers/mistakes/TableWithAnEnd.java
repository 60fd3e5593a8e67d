package synclab.solutions.philosophers.mistakes;

/**
 * The right fork is {@code philosopher + 1}, which for the last seat is past the end of the array.
 * The table is round: take the index modulo the number of seats.
 *
 * <p>Breaks: no-crash
 */
public final class TableWithAnEnd {
  private final Object[] forks;

  public TableWithAnEnd(int seats) {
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
    int right = philosopher + 1;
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
