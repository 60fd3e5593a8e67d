package synclab.solutions.barbershop.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The two meet before the haircut but not after it. The customer can leave while the barber is
 * still cutting, and the barber can call the next one too soon. Meet a second time.
 *
 * <p>Breaks: haircuts
 */
public final class SingleRendezvous {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore barberReady = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private int inShop;

  public SingleRendezvous(int chairs) {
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

    mutex.acquire();
    inShop--;
    mutex.release();
    return true;
  }

  public void barber(Runnable cutHair) throws InterruptedException {
    customerReady.acquire();
    barberReady.release();
    cutHair.run();
  }
}
