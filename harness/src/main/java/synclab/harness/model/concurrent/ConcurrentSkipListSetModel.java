package synclab.harness.model.concurrent;

import java.util.Collection;
import java.util.Comparator;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** {@link java.util.concurrent.ConcurrentSkipListSet}. */
@SuppressWarnings("this-escape")
public class ConcurrentSkipListSetModel<E> extends SortedKeys<E, Boolean> {
  public ConcurrentSkipListSetModel() {
    this((Comparator<? super E>) null);
  }

  public ConcurrentSkipListSetModel(@Nullable Comparator<? super E> order) {
    super(new ConcurrentSkipListMapModel<>(order), true);
    map.core.map = this;
  }

  public ConcurrentSkipListSetModel(Collection<? extends E> initial) {
    this();
    addAll(initial);
  }

  public ConcurrentSkipListSetModel(SortedSet<E> initial) {
    this(initial.comparator());
    addAll(initial);
  }
}
