package synclab.solutions.barbershop.correct;

/**
 * Customers take numbered tickets, and the barber calls the numbers in order. Both halves of a
 * haircut run outside the lock, so that a newcomer can always look in.
 *
 * <p>Invariant: {@code finished <= called <= finished + 1}, and {@code arrived - finished}
 * customers are in the shop.
 *
 * <p>Style: monitor
 */
public final class TicketMonitor {
  private final int chairs;

  // All guarded by this.
  private long arrived;
  private long called;
  private long finished;
  private boolean customerDone;

  public TicketMonitor(int chairs) {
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
      while (called == arrived) {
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
