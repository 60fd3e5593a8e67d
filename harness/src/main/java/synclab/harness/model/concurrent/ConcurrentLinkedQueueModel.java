package synclab.harness.model.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;

/** {@link java.util.concurrent.ConcurrentLinkedQueue}. */
public class ConcurrentLinkedQueueModel<E> extends QueueBase<E> {
  public ConcurrentLinkedQueueModel() {
    super(new ArrayDeque<>(), Integer.MAX_VALUE);
  }

  @SuppressWarnings("this-escape")
  public ConcurrentLinkedQueueModel(Collection<? extends E> initial) {
    this();
    fill(initial);
  }
}
