package synclab.harness.model.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;

/** {@link java.util.concurrent.ConcurrentLinkedDeque}. */
public class ConcurrentLinkedDequeModel<E> extends QueueBase<E> implements DequeEnds<E> {
  public ConcurrentLinkedDequeModel() {
    super(new ArrayDeque<>(), Integer.MAX_VALUE);
  }

  public ConcurrentLinkedDequeModel(Collection<? extends E> initial) {
    this();
    fill(initial);
  }
}
