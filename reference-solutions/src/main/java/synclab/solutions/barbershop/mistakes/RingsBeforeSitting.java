package synclab.solutions.barbershop.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * A customer wakes the barber before joining the queue, so the barber can find the queue empty.
 * Change the state first, and announce it afterwards.
 *
 * <p>Breaks: no-crash
 */
public final class RingsBeforeSitting {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore customerDone = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private final Queue<Semaphore> waiting = new ArrayDeque<>();

  public RingsBeforeSitting(int chairs) {
    this.chairs = chairs;
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    Semaphore turn = new Semaphore(0);
    customerReady.release();
    mutex.acquire();
    if (waiting.size() == chairs) {
      mutex.release();
      return false;
    }
    waiting.add(turn);
    mutex.release();

    turn.acquire();
    getHaircut.run();
    customerDone.release();
    turn.acquire();
    return true;
  }

  public void barber(Runnable cutHair) throws InterruptedException {
    customerReady.acquire();
    mutex.acquire();
    Semaphore turn = waiting.remove();
    mutex.release();

    turn.release();
    cutHair.run();
    customerDone.acquire();
    turn.release();
  }
}
