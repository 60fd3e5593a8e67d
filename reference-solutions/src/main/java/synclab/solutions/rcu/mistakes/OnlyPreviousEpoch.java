package synclab.solutions.rcu.mistakes;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The writer waits only for readers of the epoch that it ended. With two writers, the second
 * overlooks a reader from the epoch before.
 *
 * <p>Breaks: grace-period
 */
public final class OnlyPreviousEpoch {
  private final AtomicLong epoch = new AtomicLong(1);
  private final AtomicLongArray enteredIn;

  public OnlyPreviousEpoch(int readers) {
    enteredIn = new AtomicLongArray(readers);
  }

  public void readLock(int reader) {
    enteredIn.set(reader, epoch.get());
  }

  public void readUnlock(int reader) {
    enteredIn.set(reader, 0);
  }

  public void synchronize() {
    long begun = epoch.incrementAndGet();
    for (int reader = 0; reader < enteredIn.length(); reader++) {
      while (isEarlier(enteredIn.get(reader), begun)) {
        Thread.onSpinWait();
      }
    }
  }

  private static boolean isEarlier(long slot, long begun) {
    return slot == begun - 1;
  }
}
