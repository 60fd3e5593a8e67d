package synclab.solutions.barbershop.correct;

import java.util.concurrent.Semaphore;

/**
 * The barber and a customer meet twice: before the haircut, and after it. Any waiting customer may
 * answer the barber's call.
 *
 * <p>Invariant: {@code inShop <= chairs + 1}, and the barber calls the next customer only after
 * both halves of a haircut have ended.
 *
 * <p>Style: semaphores
 *
 * <p>Advisory: in-order
 */
public final class DoubleRendezvous {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore barberReady = new Semaphore(0);
  private final Semaphore customerDone = new Semaphore(0);
  private final Semaphore barberDone = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private int inShop; // guarded by mutex

  public DoubleRendezvous(int chairs) {
    this.chairs = chairs;
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    mutex.acquire();
    if (inShop == chairs + 1) {
      mutex.release();
      return false;
    }
    inShop++;
    mutex.release();

    customerReady.release();
    barberReady.acquire();
    getHaircut.run();
    customerDone.release();
    barberDone.acquire();

    mutex.acquire();
    inShop--;
    mutex.release();
    return true;
  }

  public void barber(Runnable cutHair) throws InterruptedException {
    customerReady.acquire();
    barberReady.release();
    cutHair.run();
    customerDone.acquire();
    barberDone.release();
  }
}
