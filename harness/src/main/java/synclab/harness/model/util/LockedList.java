package synclab.harness.model.util;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A plain list behind a monitor. */
public class LockedList<E> extends LockedCollection<E, List<E>> implements List<E> {
  LockedList(List<E> elements, @Nullable Object mutex) {
    super(elements, mutex);
  }

  /**
   * Lets a subclass refuse an index in its own way; {@code spare} is 1 where the end is a place.
   */
  int checked(int index, int spare) {
    return index;
  }

  @Override
  public E get(int index) {
    synchronized (mutex) {
      return read().get(checked(index, 0));
    }
  }

  @Override
  public E set(int index, E element) {
    synchronized (mutex) {
      return write().set(checked(index, 0), element);
    }
  }

  @Override
  public void add(int index, E element) {
    synchronized (mutex) {
      write().add(checked(index, 1), element);
    }
  }

  @Override
  public E remove(int index) {
    synchronized (mutex) {
      return write().remove(checked(index, 0));
    }
  }

  @Override
  public int indexOf(@Nullable Object wanted) {
    synchronized (mutex) {
      return read().indexOf(wanted);
    }
  }

  @Override
  public int lastIndexOf(@Nullable Object wanted) {
    synchronized (mutex) {
      return read().lastIndexOf(wanted);
    }
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> others) {
    synchronized (mutex) {
      return write().addAll(checked(index, 1), argument(others));
    }
  }

  @Override
  public void replaceAll(UnaryOperator<E> function) {
    synchronized (mutex) {
      write().replaceAll(function);
    }
  }

  @Override
  public void sort(@Nullable Comparator<? super E> order) {
    synchronized (mutex) {
      write().sort(order);
    }
  }

  @Override
  public List<E> subList(int from, int to) {
    synchronized (mutex) {
      return new LockedList<>(view(read().subList(from, to)), mutex);
    }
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

  @Override
  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<E> listIterator(int index) {
    return view(read().listIterator(index));
  }
}
