package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/**
 * The bulk methods of a concurrent collection, written over its single operations so that a thread
 * can block inside them. An iterator walks a snapshot, which "weakly consistent" allows.
 */
public abstract class SharedCollection<E> extends Managed implements Collection<E> {
  SharedCollection() {}

  /** One operation: the elements, in a list of the caller's own. */
  abstract List<E> snapshot();

  /** One operation: removes an element that a snapshot showed, if it is still there. */
  abstract boolean discard(E element);

  /** Reads a collection that the submission passed in. */
  @SuppressWarnings("unchecked")
  static <T> List<T> copyOf(Collection<? extends T> source) {
    Sync.touch(Objects.requireNonNull(source), false);
    return new ArrayList<>((List<T>) Arrays.asList(source.toArray()));
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean contains(@Nullable Object wanted) {
    return wanted != null && find(snapshot(), wanted) >= 0;
  }

  @Override
  public Iterator<E> iterator() {
    return new Cursor<>(this, snapshot());
  }

  @Override
  public Spliterator<E> spliterator() {
    return snapshot().spliterator();
  }

  @Override
  public java.util.stream.Stream<E> stream() {
    return snapshot().stream();
  }

  @Override
  public Object[] toArray() {
    return snapshot().toArray();
  }

  @Override
  public <T> T[] toArray(T[] array) {
    return snapshot().toArray(array);
  }

  @Override
  public <T> T[] toArray(IntFunction<T[]> generator) {
    return toArray(generator.apply(0));
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    List<E> elements = snapshot();
    for (int i = 0; i < elements.size(); i++) {
      action.accept(elements.get(i));
    }
  }

  @Override
  public boolean containsAll(Collection<?> others) {
    List<Object> wanted = copyOf(others);
    for (int i = 0; i < wanted.size(); i++) {
      if (!contains(wanted.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean addAll(Collection<? extends E> others) {
    List<E> added = copyOf(others);
    boolean changed = false;
    for (int i = 0; i < added.size(); i++) {
      changed |= add(added.get(i));
    }
    return changed;
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    Objects.requireNonNull(filter);
    List<E> elements = snapshot();
    boolean changed = false;
    for (int i = 0; i < elements.size(); i++) {
      changed |= filter.test(elements.get(i)) && discard(elements.get(i));
    }
    return changed;
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    Sync.touch(Objects.requireNonNull(others), false);
    return removeIf(others::contains);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    Sync.touch(Objects.requireNonNull(others), false);
    return removeIf(element -> !others.contains(element));
  }

  @Override
  public String toString() {
    return snapshot().toString();
  }

  static int find(List<?> elements, Object wanted) {
    for (int i = 0; i < elements.size(); i++) {
      if (wanted.equals(elements.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Removes this very object, not one that equals it. */
  static boolean removeSame(Iterator<?> elements, Object element) {
    while (elements.hasNext()) {
      if (elements.next() == element) {
        elements.remove();
        return true;
      }
    }
    return false;
  }
}
