package synclab.harness.model.concurrent;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@link java.util.concurrent.CopyOnWriteArraySet}. */
public class CopyOnWriteArraySetModel<E> extends SharedSet<E> {
  private final CopyOnWriteArrayListModel<E> elements = new CopyOnWriteArrayListModel<>();

  public CopyOnWriteArraySetModel() {}

  public CopyOnWriteArraySetModel(Collection<? extends E> initial) {
    elements.addAllAbsent(initial);
  }

  @Override
  public int size() {
    return elements.size();
  }

  @Override
  public boolean contains(@Nullable Object wanted) {
    return elements.contains(wanted);
  }

  @Override
  public Iterator<E> iterator() {
    return elements.iterator();
  }

  @Override
  public boolean add(E element) {
    return elements.addIfAbsent(element);
  }

  @Override
  public boolean addAll(Collection<? extends E> others) {
    return elements.addAllAbsent(others) > 0;
  }

  @Override
  public boolean remove(@Nullable Object wanted) {
    return elements.remove(wanted);
  }

  @Override
  public boolean removeIf(Predicate<? super E> filter) {
    return elements.removeIf(filter);
  }

  @Override
  public void clear() {
    elements.clear();
  }

  @Override
  final List<E> snapshot() {
    return elements.snapshot();
  }
}
