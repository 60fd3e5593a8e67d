package synclab.solutions.mutex.mistakes;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Each caller announces itself and waits to be the only one. Two that announce together wait for
 * each other.
 *
 * <p>Breaks: progress
 */
public final class NobodyBacksOff {
  private final AtomicInteger interested = new AtomicInteger();

  public void lock() {
    interested.incrementAndGet();
    while (interested.get() != 1) {
      Thread.onSpinWait();
    }
  }

  public void unlock() {
    interested.decrementAndGet();
  }
}
