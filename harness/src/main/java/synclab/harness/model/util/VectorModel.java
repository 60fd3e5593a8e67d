package synclab.harness.model.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/** {@link java.util.Vector}. Unlike those of a synchronized list, its iterators take the lock. */
public class VectorModel<E> extends LockedList<E> implements RandomAccess {
  public VectorModel() {
    this(0);
  }

  public VectorModel(int capacity) {
    super(new ArrayList<>(capacity), null);
  }

  public VectorModel(int capacity, int increment) {
    this(capacity);
  }

  public VectorModel(Collection<? extends E> initial) {
    super(new ArrayList<>(argument(initial)), null);
  }

  public E elementAt(int index) {
    return get(index);
  }

  public synchronized E firstElement() {
    return read().get(end(0));
  }

  public synchronized E lastElement() {
    return read().get(end(read().size() - 1));
  }

  public synchronized void addElement(E element) {
    write().add(element);
  }

  public void insertElementAt(E element, int index) {
    add(index, element);
  }

  public void setElementAt(E element, int index) {
    set(index, element);
  }

  public synchronized boolean removeElement(@Nullable Object wanted) {
    return write().remove(wanted);
  }

  public void removeElementAt(int index) {
    remove(index);
  }

  public synchronized void removeAllElements() {
    write().clear();
  }

  public synchronized void setSize(int size) {
    List<E> list = write();
    if (size < 0) {
      throw new ArrayIndexOutOfBoundsException(size);
    }
    list.subList(Math.min(size, list.size()), list.size()).clear();
    list.addAll(Collections.nCopies(size - list.size(), null));
  }

  public void ensureCapacity(int capacity) {}

  public void trimToSize() {}

  public Enumeration<E> elements() {
    return Collections.enumeration(Arrays.asList(copy()));
  }

  @Override
  public Iterator<E> iterator() {
    return listIterator(0);
  }

  @Override
  public synchronized ListIterator<E> listIterator(int index) {
    return new LockedCursor(read().listIterator(index));
  }

  @Override
  public Spliterator<E> spliterator() {
    return Arrays.spliterator(copy());
  }

  @Override
  final int checked(int index, int spare) {
    if (index < 0 || index >= elements.size() + spare) {
      throw new ArrayIndexOutOfBoundsException(index);
    }
    return index;
  }

  @SuppressWarnings("unchecked")
  private E[] copy() {
    return (E[]) toArray();
  }

  private int end(int index) {
    if (elements.isEmpty()) {
      throw new NoSuchElementException();
    }
    return index;
  }

  private final class LockedCursor extends Managed implements ListIterator<E> {
    private final ListIterator<E> cursor;

    LockedCursor(ListIterator<E> cursor) {
      this.cursor = cursor;
    }

    @Override
    public boolean hasNext() {
      synchronized (mutex) {
        return cursor.hasNext();
      }
    }

    @Override
    public E next() {
      synchronized (mutex) {
        return cursor.next();
      }
    }

    @Override
    public boolean hasPrevious() {
      synchronized (mutex) {
        return cursor.hasPrevious();
      }
    }

    @Override
    public E previous() {
      synchronized (mutex) {
        return cursor.previous();
      }
    }

    @Override
    public int nextIndex() {
      synchronized (mutex) {
        return cursor.nextIndex();
      }
    }

    @Override
    public int previousIndex() {
      synchronized (mutex) {
        return cursor.previousIndex();
      }
    }

    @Override
    public void remove() {
      synchronized (mutex) {
        cursor.remove();
      }
    }

    @Override
    public void set(E element) {
      synchronized (mutex) {
        cursor.set(element);
      }
    }

    @Override
    public void add(E element) {
      synchronized (mutex) {
        cursor.add(element);
      }
    }
  }
}
