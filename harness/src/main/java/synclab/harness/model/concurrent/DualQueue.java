package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * A queue in which items and takers wait for each other. At most one of its two lines has anyone in
 * it.
 */
public abstract class DualQueue<E> extends SharedCollection<E> implements BlockingQueue<E> {
  final List<Handoff<E>> givers = new ArrayList<>(0);
  final List<Handoff<E>> takers = new ArrayList<>(0);
  private final boolean fair;

  DualQueue(boolean fair) {
    this.fair = fair;
  }

  /** One operation, which gives the item to a waiting taker if there is one. */
  final boolean handOver(E item) {
    Objects.requireNonNull(item);
    Waits.step(this);
    if (takers.isEmpty()) {
      return false;
    }
    next(takers).match(item);
    Sync.describe(this, "hands {v} over through {}", item);
    return true;
  }

  final boolean give(E item, int flags, long nanos) throws InterruptedException {
    if (handOver(item)) {
      return true;
    }
    if (!mayWait(flags, nanos)) {
      Sync.describe(this, "finds no taker for {v} at {}", item);
      return false;
    }
    Sync.describe(this, "offers {v} at {}", item);
    boolean taken = new Handoff<>(item).await(this, givers, flags, nanos);
    if (taken) {
      Sync.describe(this, "sees its item taken from {}");
    }
    return taken;
  }

  @Override
  public @Nullable E poll() {
    Waits.step(this);
    if (givers.isEmpty()) {
      Sync.describe(this, "finds nothing in {}");
      return null;
    }
    return took(next(givers).match(null));
  }

  @Override
  public E take() throws InterruptedException {
    return QueueBase.present(receive(Waits.UNTIMED, 0));
  }

  @Override
  public @Nullable E poll(long timeout, TimeUnit unit) throws InterruptedException {
    return receive(Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  public boolean add(E item) {
    QueueBase.requireAccepted(offer(item));
    return true;
  }

  @Override
  public E remove() {
    return QueueBase.present(poll());
  }

  @Override
  public E element() {
    return QueueBase.present(peek());
  }

  @Override
  public int drainTo(Collection<? super E> sink) {
    return drainTo(sink, Integer.MAX_VALUE);
  }

  @Override
  public int drainTo(Collection<? super E> sink, int most) {
    BlockingQueueBase.requireOther(this, sink);
    List<E> drained = new ArrayList<>();
    while (drained.size() < most) {
      E item = poll();
      if (item == null) {
        break;
      }
      drained.add(item);
    }
    return BlockingQueueBase.pour(drained, sink);
  }

  private @Nullable E receive(int flags, long nanos) throws InterruptedException {
    Waits.step(this);
    if (!givers.isEmpty()) {
      return took(next(givers).match(null));
    }
    Sync.describe(this, "finds nothing in {}");
    if (!mayWait(flags, nanos)) {
      return null;
    }
    Handoff<E> mine = new Handoff<>(null);
    return mine.await(this, takers, flags, nanos) ? took(mine.item()) : null;
  }

  private @Nullable E took(@Nullable E item) {
    Sync.describe(this, "takes {v} from {}", item);
    return item;
  }

  private Handoff<E> next(List<Handoff<E>> line) {
    return line.remove(fair ? 0 : Sync.choose(line.size()));
  }

  private static boolean mayWait(int flags, long nanos) throws InterruptedException {
    if (Sync.self().isInterrupted()) {
      throw Sync.consumeInterrupt();
    }
    return flags == Waits.UNTIMED || nanos > 0;
  }
}
