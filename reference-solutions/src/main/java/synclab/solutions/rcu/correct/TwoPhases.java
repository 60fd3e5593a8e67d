package synclab.solutions.rcu.correct;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Readers count themselves into one of two counters, chosen by the phase. A writer turns new
 * readers away from a counter and waits for it to drain, and does so for both: a reader may have
 * read the phase long before it counted itself in.
 *
 * <p>The writer sleeps, and the last reader out wakes it. {@code unpark} never waits.
 */
public final class TwoPhases {
  private final AtomicIntegerArray inside = new AtomicIntegerArray(2);
  private final int[] phaseOf; // Each element is used only by its reader.
  private volatile int phase; // Written under this.
  private volatile Thread writer; // Written under this.

  public TwoPhases(int readers) {
    phaseOf = new int[readers];
  }

  public void readLock(int reader) {
    phaseOf[reader] = phase;
    inside.incrementAndGet(phaseOf[reader]);
  }

  public void readUnlock(int reader) {
    if (inside.decrementAndGet(phaseOf[reader]) == 0) {
      LockSupport.unpark(writer);
    }
  }

  public synchronized void synchronize() {
    writer = Thread.currentThread();
    flipAndDrain();
    flipAndDrain();
    writer = null;
  }

  private void flipAndDrain() {
    int old = phase;
    phase = 1 - old;
    while (inside.get(old) > 0) {
      LockSupport.park(this);
    }
  }
}
