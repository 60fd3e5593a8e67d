package synclab.solutions.barbershop.mistakes;

import java.util.concurrent.Semaphore;

/**
 * A customer who leaves updates {@code inShop} without the mutex, while a newcomer may be updating
 * it too. Every access to a field needs the same guard.
 *
 * <p>Breaks: race-free
 */
public final class LeavesWithoutTheMutex {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore barberReady = new Semaphore(0);
  private final Semaphore customerDone = new Semaphore(0);
  private final Semaphore barberDone = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private int inShop;

  public LeavesWithoutTheMutex(int chairs) {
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

    inShop--;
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
