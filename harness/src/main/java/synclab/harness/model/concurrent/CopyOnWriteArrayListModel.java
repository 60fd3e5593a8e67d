package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.CopyOnWriteArrayList}. A change edits a copy, and other changes wait
 * for it; reads never wait.
 */
@SuppressWarnings("ReferenceEquality")
public class CopyOnWriteArrayListModel<E> extends SharedCollection<E>
    implements List<E>, RandomAccess {
  /** Never changed, only replaced. */
  private List<E> elements = new ArrayList<>(0);

  private @Nullable Strand editor;

  public CopyOnWriteArrayListModel() {}

  public CopyOnWriteArrayListModel(Collection<? extends E> initial) {
    elements = copyOf(initial);
  }

  public CopyOnWriteArrayListModel(E[] initial) {
    elements = copyOf(Arrays.asList(initial));
  }

  @Override
  public int size() {
    return current().size();
  }

  @Override
  public boolean contains(@Nullable Object wanted) {
    return current().contains(wanted);
  }

  @Override
  public int indexOf(@Nullable Object wanted) {
    return current().indexOf(wanted);
  }

  @Override
  public int lastIndexOf(@Nullable Object wanted) {
    return current().lastIndexOf(wanted);
  }

  @Override
  public E get(int index) {
    List<E> list = current();
    return list.get(checked(index, list));
  }

  public E getFirst() {
    List<E> list = current();
    return list.get(end(list, 0));
  }

  public E getLast() {
    List<E> list = current();
    return list.get(end(list, list.size() - 1));
  }

  @Override
  public Iterator<E> iterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<E> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<E> listIterator(int index) {
    return Collections.unmodifiableList(current()).listIterator(index);
  }

  @Override
  public Spliterator<E> spliterator() {
    return snapshot().spliterator();
  }

  @Override
  public List<E> subList(int from, int to) {
    throw Sync.unsupported("java.util.concurrent.CopyOnWriteArrayList.subList");
  }

  @Override
  public boolean add(E element) {
    return edit(list -> list.add(element));
  }

  @Override
  public void add(int index, E element) {
    change(list -> list.add(index, element));
  }

  public void addFirst(E element) {
    add(0, element);
  }

  public void addLast(E element) {
    add(element);
  }

  public boolean addIfAbsent(E element) {
    return edit(list -> !list.contains(element) && list.add(element));
  }

  @Override
  public boolean addAll(Collection<? extends E> others) {
    List<E> added = copyOf(others);
    return edit(list -> list.addAll(added));
  }

  @Override
  public boolean addAll(int index, Collection<? extends E> others) {
    List<E> added = copyOf(others);
    return edit(list -> list.addAll(index, added));
  }

  public int addAllAbsent(Collection<? extends E> others) {
    List<E> added = copyOf(others);
    return edit(
        list -> {
          int before = list.size();
          for (E element : added) {
            if (!list.contains(element)) {
              list.add(element);
            }
          }
          return list.size() - before;
        });
  }

  @Override
  public E set(int index, E element) {
    return edit(list -> list.set(checked(index, list), element));
  }

  @Override
  public E remove(int index) {
    return edit(list -> list.remove(checked(index, list)));
  }

  @Override
  public boolean remove(@Nullable Object wanted) {
    return edit(list -> list.remove(wanted));
  }

  public E removeFirst() {
    return edit(list -> list.remove(end(list, 0)));
  }

  public E removeLast() {
    return edit(list -> list.remove(end(list, list.size() - 1)));
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return edit(list -> list.removeIf(filter));
  }

  @Override
  public void replaceAll(UnaryOperator<E> function) {
    change(list -> list.replaceAll(function));
  }

  @Override
  public void sort(@Nullable Comparator<? super E> order) {
    change(list -> list.sort(order));
  }

  @Override
  public void clear() {
    change(List::clear);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || current().equals(other);
  }

  @Override
  public int hashCode() {
    return current().hashCode();
  }

  @Override
  final List<E> snapshot() {
    return new ArrayList<>(current());
  }

  @Override
  final boolean discard(E element) {
    return remove(element);
  }

  private static int checked(int index, List<?> list) {
    if (index < 0 || index >= list.size()) {
      throw new ArrayIndexOutOfBoundsException(index);
    }
    return index;
  }

  private static int end(List<?> list, int index) {
    if (list.isEmpty()) {
      throw new NoSuchElementException();
    }
    return index;
  }

  private List<E> current() {
    Sync.read(this);
    Sync.describe(this, "reads {}, of size {v}", elements.size());
    return elements;
  }

  private void change(Consumer<List<E>> action) {
    boolean unused =
        edit(
            list -> {
              action.accept(list);
              return true;
            });
  }

  private <R> R edit(Function<List<E>, R> action) {
    Strand self = Sync.self();
    Sync.block(this, () -> editor == null || editor == self, 0, 0);
    Sync.acquire(this);
    Strand outer = editor;
    editor = self;
    try {
      List<E> copy = new ArrayList<>(elements);
      R result = action.apply(copy);
      elements = copy;
      Sync.describe(this, "changes {}, now of size {v}", copy.size());
      return result;
    } finally {
      editor = outer;
      Sync.release(this);
    }
  }
}
