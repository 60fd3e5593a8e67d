package synclab.solutions.smokers.correct;

import java.util.concurrent.Semaphore;

/**
 * A daemon thread for each ingredient, its pusher, notes that the ingredient has come. The second
 * pusher of a round knows both, and wakes the smoker who has the third.
 *
 * <p>Invariant: {@code first} is the one ingredient of this round that a pusher has seen, or {@code
 * NONE}.
 *
 * <p>Style: semaphores
 */
public final class Pushers {
  private static final int NONE = -1;

  private final Semaphore[] supplied = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};
  private final Semaphore[] turn = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};
  private final Semaphore mutex = new Semaphore(1);
  private int first = NONE; // guarded by mutex

  public Pushers() {
    for (int i = 0; i < 3; i++) {
      int ingredient = i;
      Thread pusher = new Thread(() -> push(ingredient), "pusher " + ingredient);
      pusher.setDaemon(true);
      pusher.start();
    }
  }

  public void put(int ingredient) {
    supplied[ingredient].release();
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    turn[has].acquire();
    roll.run();
  }

  private void push(int ingredient) {
    while (true) {
      supplied[ingredient].acquireUninterruptibly();
      mutex.acquireUninterruptibly();
      if (first == NONE) {
        first = ingredient;
      } else {
        turn[3 - first - ingredient].release(); // 0 + 1 + 2 == 3
        first = NONE;
      }
      mutex.release();
    }
  }
}
