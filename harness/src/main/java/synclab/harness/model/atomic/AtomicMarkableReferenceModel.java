package synclab.harness.model.atomic;

import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.AtomicMarkableReference}. */
public class AtomicMarkableReferenceModel<V> extends Managed {
  private @Nullable V reference;
  private boolean mark;

  public AtomicMarkableReferenceModel(@Nullable V reference, boolean mark) {
    this.reference = reference;
    this.mark = mark;
  }

  public @Nullable V getReference() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", reference);
    return reference;
  }

  public boolean isMarked() {
    Sync.read(this);
    Sync.describe(this, "reads the mark of {}: {v}", mark);
    return mark;
  }

  public @Nullable V get(boolean[] holder) {
    V seen = getReference();
    boolean seenMark = mark;
    Sync.accessElement(holder, 0, true);
    holder[0] = seenMark;
    return seen;
  }

  public void set(@Nullable V next, boolean nextMark) {
    Sync.read(this);
    store(next, nextMark);
  }

  public boolean compareAndSet(
      @Nullable V expected, @Nullable V next, boolean expectedMark, boolean nextMark) {
    if (!holds(expected)) {
      return false;
    }
    if (mark != expectedMark) {
      Sync.describe(this, "fails to swap {}: its mark is {v}", mark);
      return false;
    }
    store(next, nextMark);
    return true;
  }

  public boolean weakCompareAndSet(
      @Nullable V expected, @Nullable V next, boolean expectedMark, boolean nextMark) {
    return compareAndSet(expected, next, expectedMark, nextMark);
  }

  public boolean attemptMark(@Nullable V expected, boolean nextMark) {
    if (!holds(expected)) {
      return false;
    }
    store(expected, nextMark);
    return true;
  }

  private boolean holds(@Nullable V expected) {
    Sync.read(this);
    if (reference != expected) {
      Sync.describe(this, "fails to swap {}: it holds {v}", reference);
    }
    return reference == expected;
  }

  private void store(@Nullable V next, boolean nextMark) {
    Sync.release(this);
    reference = next;
    mark = nextMark;
    Sync.describe(this, "sets {} to {v}", next);
  }
}
