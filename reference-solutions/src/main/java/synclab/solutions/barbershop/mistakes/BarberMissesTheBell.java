package synclab.solutions.barbershop.mistakes;

/**
 * The barber looks at the waiting room, lets go of the lock, and takes it again to sleep. A
 * customer who arrives in between notifies nobody, and both sleep. Check and wait under one hold of
 * the lock.
 *
 * <p>Breaks: progress
 */
public final class BarberMissesTheBell {
  private final int chairs;

  private long arrived;
  private long called;
  private long finished;
  private boolean customerDone;

  public BarberMissesTheBell(int chairs) {
    this.chairs = chairs;
  }

  public boolean customer(Runnable getHaircut) throws InterruptedException {
    long ticket;
    synchronized (this) {
      if (arrived - finished == chairs + 1) {
        return false;
      }
      ticket = ++arrived;
      notifyAll();
      while (called < ticket) {
        wait();
      }
    }
    getHaircut.run();
    synchronized (this) {
      customerDone = true;
      notifyAll();
      while (finished < ticket) {
        wait();
      }
    }
    return true;
  }

  public void barber(Runnable cutHair) throws InterruptedException {
    while (shopIsEmpty()) {
      synchronized (this) {
        wait();
      }
    }
    synchronized (this) {
      called++;
      notifyAll();
    }
    cutHair.run();
    synchronized (this) {
      while (!customerDone) {
        wait();
      }
      customerDone = false;
      finished++;
      notifyAll();
    }
  }

  private synchronized boolean shopIsEmpty() {
    return called == arrived;
  }
}
