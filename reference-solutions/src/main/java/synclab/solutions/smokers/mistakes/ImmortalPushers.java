package synclab.solutions.smokers.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The pushers are ordinary threads that never end, so a program that uses this class never exits.
 * Make them daemons.
 *
 * <p>Breaks: no-leak
 */
public final class ImmortalPushers {
  private static final int NONE = -1;

  private final Semaphore[] supplied = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};
  private final Semaphore[] turn = {new Semaphore(0), new Semaphore(0), new Semaphore(0)};
  private final Semaphore mutex = new Semaphore(1);
  private int first = NONE;

  public ImmortalPushers() {
    for (int i = 0; i < 3; i++) {
      int ingredient = i;
      Thread pusher = new Thread(() -> push(ingredient), "pusher " + ingredient);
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
        turn[3 - first - ingredient].release();
        first = NONE;
      }
      mutex.release();
    }
  }
}
