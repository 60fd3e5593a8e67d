package synclab.solutions.philosophers.correct;

import java.util.concurrent.Semaphore;

/**
 * A footman lets all but one of the philosophers reach for forks.
 *
 * <p>Invariant: there are more forks than philosophers who reach for them, so one of them gets two.
 *
 * <p>Style: semaphores
 */
public final class Footman {
  private final Semaphore footman;
  private final Semaphore[] forks; // one permit each: the fork itself

  public Footman(int seats) {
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
    putLeftFork.run();
    putRightFork.run();
    forks[right].release();
    forks[left].release();
    footman.release();
  }
}
