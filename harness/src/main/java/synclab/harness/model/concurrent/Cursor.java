package synclab.harness.model.concurrent;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/** An iterator over a snapshot. It forgets the elements that it has passed. */
final class Cursor<E> extends Managed implements Iterator<E> {
  private final SharedCollection<E> source;
  private final List<E> rest;
  private @Nullable E last;

  Cursor(SharedCollection<E> source, List<E> snapshot) {
    this.source = source;
    rest = snapshot;
    Collections.reverse(rest);
  }

  @Override
  public boolean hasNext() {
    return !rest.isEmpty();
  }

  @Override
  public E next() {
    if (rest.isEmpty()) {
      throw new NoSuchElementException();
    }
    E element = rest.remove(rest.size() - 1);
    last = element;
    return element;
  }

  @Override
  public void remove() {
    E element = last;
    if (element == null) {
      throw new IllegalStateException();
    }
    last = null;
    source.discard(element);
  }

  @Override
  public void forEachRemaining(Consumer<? super E> action) {
    while (hasNext()) {
      action.accept(next());
    }
  }
}
