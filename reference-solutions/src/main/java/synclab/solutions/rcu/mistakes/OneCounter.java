package synclab.solutions.rcu.mistakes;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The writer waits for a moment with no reader at all. Readers whose sections overlap never give it
 * one.
 *
 * <p>Breaks: writers-finish
 */
public final class OneCounter {
  private final AtomicInteger inside = new AtomicInteger();

  public OneCounter(int readers) {}

  public void readLock(int reader) {
    inside.incrementAndGet();
  }

  public void readUnlock(int reader) {
    inside.decrementAndGet();
  }

  public void synchronize() {
    while (inside.get() > 0) {
      Thread.onSpinWait();
    }
  }
}
