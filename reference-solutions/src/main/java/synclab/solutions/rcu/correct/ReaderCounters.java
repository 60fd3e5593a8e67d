package synclab.solutions.rcu.correct;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Each reader has a counter, which is odd exactly while it is in a section. A writer that sees an
 * odd value waits for that value to change: the section has then ended, whatever the reader did
 * next.
 *
 * <p>Advisory: no-busy-wait
 */
public final class ReaderCounters {
  private final AtomicLongArray counters; // Each is written only by its reader.

  public ReaderCounters(int readers) {
    counters = new AtomicLongArray(readers);
  }

  public void readLock(int reader) {
    counters.incrementAndGet(reader);
  }

  public void readUnlock(int reader) {
    counters.incrementAndGet(reader);
  }

  public void synchronize() {
    for (int reader = 0; reader < counters.length(); reader++) {
      long seen = counters.get(reader);
      while (seen % 2 == 1 && counters.get(reader) == seen) {
        Thread.onSpinWait();
      }
    }
  }
}
