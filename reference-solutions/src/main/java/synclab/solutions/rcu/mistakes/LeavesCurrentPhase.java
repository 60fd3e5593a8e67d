package synclab.solutions.rcu.mistakes;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * A reader counts itself out of the current phase, not the one that it entered in, so the old
 * counter never drains.
 *
 * <p>Breaks: progress
 */
public final class LeavesCurrentPhase {
  private final AtomicIntegerArray inside = new AtomicIntegerArray(2);

  private volatile int phase;
  private volatile Thread writer;

  public LeavesCurrentPhase(int readers) {}

  public void readLock(int reader) {

    inside.incrementAndGet(phase);
  }

  public void readUnlock(int reader) {
    if (inside.decrementAndGet(phase) == 0) {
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
