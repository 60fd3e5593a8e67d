package synclab.solutions.philosophers.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The permits go back before the forks do, so a neighbour can pick up a fork that is still in this
 * philosopher's hand. Release a fork after its put has ended.
 *
 * <p>Breaks: forks
 */
public final class ReleasesBeforePutting {
  private final Semaphore footman;
  private final Semaphore[] forks;

  public ReleasesBeforePutting(int seats) {
    footman = new Semaphore(seats - 1);
    forks = new Semaphore[seats];
    for (int i = 0; i < seats; i++) {
      forks[i] = new Semaphore(1);
    }
  }

  public void wantsToEat(
      int philosopher,
      Runnable pickLeftFork,
      Runnable pickRightFork,
      Runnable eat,
      Runnable putLeftFork,
      Runnable putRightFork)
      throws InterruptedException {
    int left = philosopher;
    int right = (philosopher + 1) % forks.length;
    footman.acquire();
    forks[left].acquire();
    forks[right].acquire();
    pickLeftFork.run();
    pickRightFork.run();
    eat.run();
    forks[right].release();
    forks[left].release();
    putLeftFork.run();
    putRightFork.run();
    footman.release();
  }
}
