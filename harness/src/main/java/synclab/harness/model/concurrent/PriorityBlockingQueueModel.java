package synclab.harness.model.concurrent;

import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** {@link java.util.concurrent.PriorityBlockingQueue}. */
public class PriorityBlockingQueueModel<E> extends HeapQueue<E> {
  public PriorityBlockingQueueModel() {
    super(null);
  }

  public PriorityBlockingQueueModel(int initialCapacity) {
    this(initialCapacity, null);
  }

  public PriorityBlockingQueueModel(int initialCapacity, @Nullable Comparator<? super E> order) {
    super(order);
    if (initialCapacity < 1) {
      throw new IllegalArgumentException();
    }
  }

  @SuppressWarnings("this-escape")
  public PriorityBlockingQueueModel(Collection<? extends E> initial) {
    super(orderOf(initial));
    fill(initial);
  }

  public @Nullable Comparator<? super E> comparator() {
    return ((PriorityQueue<E>) items).comparator();
  }

  @SuppressWarnings("unchecked")
  private static <E> @Nullable Comparator<? super E> orderOf(Collection<? extends E> source) {
    if (source instanceof SortedSet<?> sorted) {
      return (Comparator<? super E>) sorted.comparator();
    }
    return source instanceof PriorityBlockingQueueModel<?> queue
        ? (Comparator<? super E>) queue.comparator()
        : null;
  }
}
