package synclab.harness.model.util;

import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/**
 * A plain collection behind a monitor. As in the JDK, its iterators and streams are not locked, so
 * their calls are checked for races.
 */
public class LockedCollection<E, C extends Collection<E>> extends Managed implements Collection<E> {
  final C elements;
  final Object mutex;

  /** With no {@code mutex}, it is its own. */
  LockedCollection(C elements, @Nullable Object mutex) {
    this.elements = Objects.requireNonNull(elements);
    this.mutex = mutex == null ? this : mutex;
  }

  final C read() {
    Sync.touch(elements, false);
    return elements;
  }

  final C write() {
    Sync.touch(elements, true);
    return elements;
  }

  /** Makes calls on a view or an iterator count as calls on the collection. */
  final <T> T view(T view) {
    Sync.alias(view, elements);
    return view;
  }

  static <T> T argument(T collection) {
    Sync.touch(Objects.requireNonNull(collection), false);
    return collection;
  }

  @Override
  public int size() {
    synchronized (mutex) {
      return read().size();
    }
  }

  @Override
  public boolean isEmpty() {
    synchronized (mutex) {
      return read().isEmpty();
    }
  }

  @Override
  public boolean contains(@Nullable Object wanted) {
    synchronized (mutex) {
      return read().contains(wanted);
    }
  }

  @Override
  public boolean containsAll(Collection<?> others) {
    synchronized (mutex) {
      return read().containsAll(argument(others));
    }
  }

  @Override
  public Object[] toArray() {
    synchronized (mutex) {
      return read().toArray();
    }
  }

  @Override
  public <T> T[] toArray(T[] array) {
    synchronized (mutex) {
      return read().toArray(array);
    }
  }

  @Override
  public boolean add(E element) {
    synchronized (mutex) {
      return write().add(element);
    }
  }

  @Override
  public boolean addAll(Collection<? extends E> others) {
    synchronized (mutex) {
      return write().addAll(argument(others));
    }
  }

  @Override
  public boolean remove(@Nullable Object wanted) {
    synchronized (mutex) {
      return write().remove(wanted);
    }
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    synchronized (mutex) {
      return write().removeAll(argument(others));
    }
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    synchronized (mutex) {
      return write().retainAll(argument(others));
    }
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    synchronized (mutex) {
      return write().removeIf(filter);
    }
  }

  @Override
  public void clear() {
    synchronized (mutex) {
      write().clear();
    }
  }

  @Override
  public String toString() {
    synchronized (mutex) {
      return read().toString();
    }
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action);
    synchronized (mutex) {
      for (E element : read()) {
        action.accept(element);
      }
    }
  }

  @Override
  public Iterator<E> iterator() {
    return view(read().iterator());
  }

  @Override
  public Spliterator<E> spliterator() {
    return view(read().spliterator());
  }
}
