package synclab.solutions.rcu.correct;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A writer begins a new epoch, and waits for the readers that entered in an earlier one. A reader's
 * slot holds the epoch that it saw on entry, or 0 outside a section.
 *
 * <p>Advisory: no-busy-wait
 */
public final class Epochs {
  private final AtomicLong epoch = new AtomicLong(1);
  private final AtomicLongArray enteredIn; // Each is written only by its reader.

  public Epochs(int readers) {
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
    return slot != 0 && slot < begun;
  }
}
