package synclab.solutions.fifosemaphore.mistakes;

/**
 * The ticket is drawn before the lock is taken. {@code nextTicket++} is a read and then a write, so
 * two threads can draw the same ticket and share one permit.
 *
 * <p>Breaks: race-free
 */
public final class TicketOutsideLock {
  private long nextTicket;
  private long granted;

  public TicketOutsideLock(int permits) {
    granted = permits;
  }

  public void acquire() throws InterruptedException {
    long ticket = nextTicket++;
    synchronized (this) {
      while (ticket >= granted) {
        wait();
      }
    }
  }

  public synchronized void release() {
    granted++;
    notifyAll();
  }

  public synchronized boolean tryAcquire() {
    if (nextTicket >= granted) {
      return false;
    }
    nextTicket++;
    return true;
  }
}
