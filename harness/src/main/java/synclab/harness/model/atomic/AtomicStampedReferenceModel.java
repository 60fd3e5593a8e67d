package synclab.harness.model.atomic;

import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.AtomicStampedReference}. */
public class AtomicStampedReferenceModel<V> extends Managed {
  private @Nullable V reference;
  private int stamp;

  public AtomicStampedReferenceModel(@Nullable V reference, int stamp) {
    this.reference = reference;
    this.stamp = stamp;
  }

  public @Nullable V getReference() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", reference);
    return reference;
  }

  public int getStamp() {
    Sync.read(this);
    Sync.describe(this, "reads the stamp of {}: {v}", stamp);
    return stamp;
  }

  public @Nullable V get(int[] holder) {
    V seen = getReference();
    int seenStamp = stamp;
    Sync.accessElement(holder, 0, true);
    holder[0] = seenStamp;
    return seen;
  }

  public void set(@Nullable V next, int nextStamp) {
    Sync.read(this);
    store(next, nextStamp);
  }

  public boolean compareAndSet(
      @Nullable V expected, @Nullable V next, int expectedStamp, int nextStamp) {
    if (!holds(expected)) {
      return false;
    }
    if (stamp != expectedStamp) {
      Sync.describe(this, "fails to swap {}: its stamp is {v}", stamp);
      return false;
    }
    store(next, nextStamp);
    return true;
  }

  public boolean weakCompareAndSet(
      @Nullable V expected, @Nullable V next, int expectedStamp, int nextStamp) {
    return compareAndSet(expected, next, expectedStamp, nextStamp);
  }

  public boolean attemptStamp(@Nullable V expected, int nextStamp) {
    if (!holds(expected)) {
      return false;
    }
    store(expected, nextStamp);
    return true;
  }

  private boolean holds(@Nullable V expected) {
    Sync.read(this);
    if (reference != expected) {
      Sync.describe(this, "fails to swap {}: it holds {v}", reference);
    }
    return reference == expected;
  }

  private void store(@Nullable V next, int nextStamp) {
    Sync.release(this);
    reference = next;
    stamp = nextStamp;
    Sync.describe(this, "sets {} to {v}", next);
  }
}
