package synclab.solutions.philosophers.mistakes;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A philosopher who finishes frees two forks, but signals the neighbour on one side only. The one
 * on the other side sleeps on beside a free fork. Signal both.
 *
 * <p>Breaks: progress
 */
public final class WakesOneNeighbour {
  private final Lock lock = new ReentrantLock();
  private final Condition[] mayEat;
  private final boolean[] eating;

  public WakesOneNeighbour(int seats) {
    eating = new boolean[seats];
    mayEat = new Condition[seats];
    for (int i = 0; i < seats; i++) {
      mayEat[i] = lock.newCondition();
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
    int next = (philosopher + 1) % eating.length;
    int previous = (philosopher + eating.length - 1) % eating.length;
    lock.lock();
    while (eating[next] || eating[previous]) {
      mayEat[philosopher].await();
    }
    eating[philosopher] = true;
    lock.unlock();

    pickLeftFork.run();
    pickRightFork.run();
    eat.run();
    putLeftFork.run();
    putRightFork.run();

    lock.lock();
    eating[philosopher] = false;
    mayEat[next].signal();
    lock.unlock();
  }
}
