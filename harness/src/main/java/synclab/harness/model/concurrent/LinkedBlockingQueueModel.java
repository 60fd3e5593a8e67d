package synclab.harness.model.concurrent;

import java.util.ArrayDeque;
import java.util.Collection;

/** {@link java.util.concurrent.LinkedBlockingQueue}. */
public class LinkedBlockingQueueModel<E> extends BlockingQueueBase<E> {
  public LinkedBlockingQueueModel() {
    this(Integer.MAX_VALUE);
  }

  public LinkedBlockingQueueModel(int capacity) {
    super(new ArrayDeque<>(), capacity);
  }

  @SuppressWarnings("this-escape")
  public LinkedBlockingQueueModel(Collection<? extends E> initial) {
    this();
    fill(initial);
  }
}
