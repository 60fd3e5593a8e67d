package synclab.harness.model.concurrent;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Wait;

/**
 * An unbounded queue in priority order. It is locked while the submission's comparisons run, as
 * they may switch threads.
 */
public abstract class HeapQueue<E> extends BlockingQueueBase<E> {
  private boolean comparing;

  HeapQueue(@Nullable Comparator<? super E> order) {
    super(new PriorityQueue<>(1, order), Integer.MAX_VALUE);
  }

  @Override
  final Wait turn() {
    return () -> !comparing;
  }

  @Override
  final boolean putCanWait() {
    return false;
  }

  @Override
  final void insert(E item) {
    comparing = true;
    try {
      items.add(item);
    } finally {
      comparing = false;
    }
  }

  @Override
  final E extract() {
    comparing = true;
    try {
      return items.remove();
    } finally {
      comparing = false;
    }
  }

  @Override
  final boolean unlink(E element, boolean last) {
    comparing = true;
    try {
      return super.unlink(element, last);
    } finally {
      comparing = false;
    }
  }
}
