package synclab.solutions.barbershop.mistakes;

/**
 * Only an arriving customer notifies the sleeping barber, so an {@code if} looks safe. But {@code
 * wait} may return with no notification at all, and the barber then cuts the hair of nobody.
 *
 * <p>Breaks: haircuts
 */
public final class BarberTrustsTheWakeUp {
  private final int chairs;

  private long arrived;
  private long called;
  private long finished;
  private boolean customerDone;

  public BarberTrustsTheWakeUp(int chairs) {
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
    synchronized (this) {
      if (called == arrived) {
        wait();
      }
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
}
