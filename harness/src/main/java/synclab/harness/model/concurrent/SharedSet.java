package synclab.harness.model.concurrent;

import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A concurrent collection that is equal to any set with the same elements. */
public abstract class SharedSet<E> extends SharedCollection<E> implements Set<E> {
  SharedSet() {}

  @Override
  boolean discard(E element) {
    return remove(element);
  }

  @Override
  public Spliterator<E> spliterator() {
    return snapshot().spliterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Set<?> set && set.size() == size() && containsAll(set));
  }

  @Override
  public int hashCode() {
    int sum = 0;
    for (E element : snapshot()) {
      sum += Objects.hashCode(element);
    }
    return sum;
  }
}
