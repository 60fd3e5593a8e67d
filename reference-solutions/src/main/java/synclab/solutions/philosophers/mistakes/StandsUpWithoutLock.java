package synclab.solutions.philosophers.mistakes;

/**
 * A philosopher clears its own flag outside the lock. Only one thread writes that flag, but the
 * neighbours read it, and nothing orders the write with their reads.
 *
 * <p>Breaks: race-free
 */
public final class StandsUpWithoutLock {
  private final boolean[] eating;

  public StandsUpWithoutLock(int seats) {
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

  private void standUp(int philosopher) {
    eating[philosopher] = false;
    synchronized (this) {
      notifyAll();
    }
  }
}
