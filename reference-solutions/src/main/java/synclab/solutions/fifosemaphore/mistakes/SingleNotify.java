package synclab.solutions.fifosemaphore.mistakes;

/**
 * Only one ticket has become valid, but {@code notify} does not know which thread holds it. The
 * wrong one wakes and waits again. Use {@code notifyAll}.
 *
 * <p>Breaks: progress
 */
public final class SingleNotify {
  private long nextTicket;
  private long granted;

  public SingleNotify(int permits) {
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
    notify();
  }

  public synchronized boolean tryAcquire() {
    if (nextTicket >= granted) {
      return false;
    }
    nextTicket++;
    return true;
  }
}
