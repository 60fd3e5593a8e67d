package synclab.solutions.barbershop.mistakes;

import java.util.concurrent.Semaphore;

/**
 * A customer who finds the shop full returns without releasing the mutex, and everyone after that
 * waits for it. Release on every path out.
 *
 * <p>Breaks: progress
 */
public final class LeavesWithTheMutex {
  private final Semaphore customerReady = new Semaphore(0);
  private final Semaphore barberReady = new Semaphore(0);
  private final Semaphore customerDone = new Semaphore(0);
  private final Semaphore barberDone = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int chairs;
  private int inShop;

  public LeavesWithTheMutex(int chairs) {
    this.chairs = chairs;
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    mutex.acquire();
    if (inShop == chairs + 1) {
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
