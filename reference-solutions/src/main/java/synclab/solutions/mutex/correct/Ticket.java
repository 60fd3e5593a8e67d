package synclab.solutions.mutex.correct;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Each caller draws a number and waits until it is called. The holder is the one thread whose
 * ticket equals {@code serving}.
 */
public final class Ticket {
  private final AtomicInteger nextTicket = new AtomicInteger();
  private final AtomicInteger serving = new AtomicInteger(); // Only the holder writes it.

  public void lock() {
    int ticket = nextTicket.getAndIncrement();
    while (serving.get() != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving.incrementAndGet();
  }
}
