package synclab.solutions.fifosemaphore.correct;

/**
 * Each acquisition takes the next ticket, and each permit makes one more ticket valid.
 *
 * <p>Invariant: exactly the tickets below {@code granted} may pass. A permit belongs to its ticket
 * from the moment of release, so it does not matter who wakes first.
 *
 * <p>Style: monitor
 */
public final class Tickets {
  // Both guarded by this.
  private long nextTicket;
  private long granted;

  public Tickets(int permits) {
    granted = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    long ticket = nextTicket++;
    while (ticket >= granted) {
      wait();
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
