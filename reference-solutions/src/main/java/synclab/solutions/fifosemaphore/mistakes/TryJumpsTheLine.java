package synclab.solutions.fifosemaphore.mistakes;

/**
 * {@code acquire} respects the line, but {@code tryAcquire} looks only at the counter. It takes a
 * permit that was released for a waiter who has not woken yet. Refuse while anyone is waiting.
 *
 * <p>Breaks: try-operations
 */
public final class TryJumpsTheLine {
  private long nextTicket;
  private long nowServing;
  private int permits;

  public TryJumpsTheLine(int permits) {
    this.permits = permits;
  }

  public synchronized void acquire() throws InterruptedException {
    long ticket = nextTicket++;
    while (ticket != nowServing || permits == 0) {
      wait();
    }
    permits--;
    nowServing++;
    notifyAll();
  }

  public synchronized void release() {
    permits++;
    notifyAll();
  }

  public synchronized boolean tryAcquire() {
    if (permits == 0) {
      return false;
    }
    permits--;
    return true;
  }
}
