package synclab.solutions.barbershop.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The count includes the customer in the barber's chair, but the limit does not. A customer is
 * turned away while a chair in the waiting room is free.
 *
 * <p>Breaks: seating
 */
public final class OneChairShort {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore barberReady = new Semaphore(0);
  private final Semaphore customerDone = new Semaphore(0);
  private final Semaphore barberDone = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private int inShop;

  public OneChairShort(int chairs) {
    this.chairs = chairs;
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    mutex.acquire();
    if (inShop == chairs) {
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
