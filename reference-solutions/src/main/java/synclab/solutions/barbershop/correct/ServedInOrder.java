package synclab.solutions.barbershop.correct;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Semaphore;

/**
 * Each customer waits on a semaphore of its own, and the barber takes them from a queue. The barber
 * releases that semaphore twice: to start the haircut, and to end it.
 *
 * <p>Invariant: {@code waiting} holds the customers in the waiting room, oldest first, and never
 * more than {@code chairs}.
 *
 * <p>Style: semaphores
 */
public final class ServedInOrder {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore customerDone = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private final Queue<Semaphore> waiting = new ArrayDeque<>(); // guarded by mutex

  public ServedInOrder(int chairs) {
    this.chairs = chairs;
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    Semaphore turn = new Semaphore(0);
    mutex.acquire();
    if (waiting.size() == chairs) {
      mutex.release();
      return false;
    }
    waiting.add(turn);
    mutex.release();

    customerReady.release();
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
