package synclab.solutions.mutex.mistakes;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * {@code ++} on a volatile field is a read and a write, so two threads can draw the same ticket.
 *
 * <p>Breaks: exclusion
 */
public final class VolatileTicket {
  private volatile int nextTicket;
  private final AtomicInteger serving = new AtomicInteger();

  public void lock() {
    int ticket = nextTicket++;
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.incrementAndGet();
  }
}
