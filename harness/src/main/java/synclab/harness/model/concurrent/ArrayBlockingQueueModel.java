package synclab.harness.model.concurrent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/**
 * {@link java.util.concurrent.ArrayBlockingQueue}. A fair one keeps its waiters in line, and no
 * call overtakes one that can go on.
 */
@SuppressWarnings("ReferenceEquality")
public class ArrayBlockingQueueModel<E> extends BlockingQueueBase<E> {
  private final boolean fair;
  private final List<Managed> putters = new ArrayList<>(0);
  private final List<Managed> takers = new ArrayList<>(0);

  public ArrayBlockingQueueModel(int capacity) {
    this(capacity, false);
  }

  public ArrayBlockingQueueModel(int capacity, boolean fair) {
    super(new ArrayDeque<>(), capacity);
    this.fair = fair;
  }

  @SuppressWarnings("this-escape")
  public ArrayBlockingQueueModel(int capacity, boolean fair, Collection<? extends E> initial) {
    this(capacity, fair);
    fill(initial);
  }

  @Override
  Wait turn() {
    return fair
        ? () -> (putters.isEmpty() || !has(true)) && (takers.isEmpty() || !has(false))
        : Wait.NONE;
  }

  @Override
  boolean awaitReady(boolean forRoom, int flags, long nanos) throws InterruptedException {
    if (!fair) {
      return super.awaitReady(forRoom, flags, nanos);
    }
    Waits.until(this, turn(), Waits.UNTIMED, 0);
    Wake wake = Wake.READY;
    if (!has(forRoom)) {
      Sync.describe(this, "joins the line at {}");
      List<Managed> line = forRoom ? putters : takers;
      Managed place = new Managed();
      line.add(place);
      wake = Sync.block(this, () -> line.get(0) == place && has(forRoom), flags, nanos);
      line.remove(place);
    }
    Sync.acquire(this);
    return Waits.succeeded(wake);
  }
}
