package synclab.solutions.mutex.mistakes;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Only the holder writes {@code serving}, but the waiters read it, so it must be volatile.
 *
 * <p>Breaks: race-free
 */
public final class PlainServing {
  private final AtomicInteger nextTicket = new AtomicInteger();
  private int serving;

  public void lock() {
    int ticket = nextTicket.getAndIncrement();
    while (serving != ticket) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    serving++;
  }
}
