package synclab.harness.model.util;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plain set behind a monitor. */
final class LockedSet<E> extends LockedCollection<E, Set<E>> implements Set<E> {
  LockedSet(Set<E> elements, @Nullable Object mutex) {
    super(elements, mutex);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    synchronized (mutex) {
      return other == this || read().equals(other);
    }
  }

  @Override
  public int hashCode() {
    synchronized (mutex) {
      return read().hashCode();
    }
  }
}
