package synclab.solutions.barbershop.mistakes;

/**
 * Both halves of the haircut run under the shop's lock. A newcomer cannot even look in until it is
 * over, so one who should be turned away waits at the door. Run the callbacks outside the lock.
 *
 * <p>Breaks: seating
 */
public final class HaircutUnderLock {
  private final int chairs;

  private long arrived;
  private long called;
  private long finished;
  private boolean customerDone;

  public HaircutUnderLock(int chairs) {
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
      getHaircut.run();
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
      while (called == arrived) {
        wait();
      }
      called++;
      notifyAll();
      cutHair.run();
      while (!customerDone) {
        wait();
      }
      customerDone = false;
      finished++;
      notifyAll();
    }
  }
}
