package synclab.solutions.rcu.mistakes;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * The writer drains one counter only. A reader that read the phase before one grace period, and
 * counted itself in after it, is in the counter that the next grace period ignores.
 *
 * <p>Breaks: grace-period
 */
public final class SingleFlip {
  private final AtomicIntegerArray inside = new AtomicIntegerArray(2);
  private final int[] phaseOf;
  private volatile int phase;
  private volatile Thread writer;

  public SingleFlip(int readers) {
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
