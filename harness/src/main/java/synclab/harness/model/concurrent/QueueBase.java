package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;

/**
 * A concurrent queue whose calls are one operation each. A change is ordered after all earlier
 * ones, as the JDK's locks and counters order it: so a bounded queue can serve as a lock.
 */
public abstract class QueueBase<E> extends SharedCollection<E> implements Queue<E> {
  final Queue<E> items;
  final int capacity;

  QueueBase(Queue<E> items, int capacity) {
    if (capacity <= 0) {
      throw new IllegalArgumentException();
    }
    this.items = items;
    this.capacity = capacity;
  }

  /** What a call that never waits for room or an item may have to wait for. */
  Wait turn() {
    return Wait.NONE;
  }

  /** Adds an item, straight after an operation. */
  void insert(E item) {
    items.add(item);
  }

  /** Removes the head, straight after an operation. */
  E extract() {
    return items.remove();
  }

  /** For a constructor: no operation. */
  final void fill(Collection<? extends E> initial) {
    List<E> elements = copyOf(initial);
    for (int i = 0; i < elements.size(); i++) {
      if (items.size() == capacity) {
        throw new IllegalArgumentException();
      }
      items.add(Objects.requireNonNull(elements.get(i)));
    }
  }

  final void enter() {
    Sync.block(this, turn(), 0, 0);
    Sync.acquire(this);
  }

  final boolean refuses(E item) {
    boolean full = items.size() >= capacity;
    if (full) {
      Sync.describe(this, "finds no room for {v} in {}", item);
    }
    return full;
  }

  final boolean lacksItems() {
    if (items.isEmpty()) {
      Sync.describe(this, "finds {} empty");
    }
    return items.isEmpty();
  }

  final void added(E item) {
    Sync.release(this);
    Sync.describe(this, "puts {v} into {}", item);
  }

  final E removed(E item) {
    Sync.release(this);
    Sync.describe(this, "takes {v} from {}", item);
    return item;
  }

  final @Nullable E seen(@Nullable E item) {
    if (!lacksItems()) {
      Sync.describe(this, "sees {v} in {}", item);
    }
    return item;
  }

  static <E> E present(@Nullable E item) {
    if (item == null) {
      throw new NoSuchElementException();
    }
    return item;
  }

  static void requireAccepted(boolean accepted) {
    if (!accepted) {
      throw new IllegalStateException("Queue full");
    }
  }

  @Override
  public boolean offer(E item) {
    Objects.requireNonNull(item);
    enter();
    if (refuses(item)) {
      return false;
    }
    insert(item);
    added(item);
    return true;
  }

  @Override
  public @Nullable E poll() {
    enter();
    return lacksItems() ? null : removed(extract());
  }

  @Override
  public @Nullable E peek() {
    enter();
    return seen(items.peek());
  }

  @Override
  public boolean add(E item) {
    requireAccepted(offer(item));
    return true;
  }

  @Override
  public E remove() {
    return present(poll());
  }

  @Override
  public E element() {
    return present(peek());
  }

  @Override
  public int size() {
    enter();
    Sync.describe(this, "sees {v} items in {}", items.size());
    return items.size();
  }

  @Override
  public void clear() {
    enter();
    items.clear();
    Sync.release(this);
    Sync.describe(this, "clears {}");
  }

  @Override
  public boolean addAll(Collection<? extends E> others) {
    if (others == this) {
      throw new IllegalArgumentException();
    }
    return super.addAll(others);
  }

  @Override
  public boolean contains(@Nullable Object wanted) {
    boolean found = super.contains(wanted);
    Sync.release(this);
    return found;
  }

  @Override
  public boolean remove(@Nullable Object wanted) {
    return wanted != null && removeEqual(snapshot(), wanted, false);
  }

  /**
   * Takes no second operation. The submission's {@code equals} may switch threads, so it sees a
   * copy.
   */
  final boolean removeEqual(List<E> elements, Object wanted, boolean last) {
    for (int i = 0; i < elements.size(); i++) {
      E element = elements.get(last ? elements.size() - 1 - i : i);
      if (wanted.equals(element) && unlink(element, last)) {
        return true;
      }
    }
    Sync.release(this);
    return false;
  }

  @Override
  final List<E> snapshot() {
    enter();
    Sync.describe(this, "looks through {}");
    return new ArrayList<>(items);
  }

  @Override
  final boolean discard(E element) {
    enter();
    return unlink(element, false);
  }

  boolean unlink(E element, boolean last) {
    boolean found =
        removeSame(last ? ((Deque<E>) items).descendingIterator() : items.iterator(), element);
    if (found) {
      removed(element);
    }
    return found;
  }
}
