package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TransferQueue;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.LinkedTransferQueue}. An item that was only put is a giver that
 * nobody waits behind.
 */
public class LinkedTransferQueueModel<E> extends DualQueue<E> implements TransferQueue<E> {
  public LinkedTransferQueueModel() {
    super(true);
  }

  public LinkedTransferQueueModel(Collection<? extends E> initial) {
    this();
    for (E item : SharedCollection.<E>copyOf(initial)) {
      givers.add(new Handoff<>(Objects.requireNonNull(item)));
    }
  }

  @Override
  public boolean offer(E item) {
    if (!handOver(item)) {
      givers.add(new Handoff<>(item));
      Sync.describe(this, "puts {v} into {}", item);
    }
    return true;
  }

  @Override
  public void put(E item) {
    offer(item);
  }

  @Override
  public boolean offer(E item, long timeout, TimeUnit unit) {
    return offer(item);
  }

  @Override
  public void transfer(E item) throws InterruptedException {
    give(item, Waits.UNTIMED, 0);
  }

  @Override
  public boolean tryTransfer(E item) {
    return handOver(item);
  }

  @Override
  public boolean tryTransfer(E item, long timeout, TimeUnit unit) throws InterruptedException {
    return give(item, Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  public boolean hasWaitingConsumer() {
    return getWaitingConsumerCount() > 0;
  }

  @Override
  public int getWaitingConsumerCount() {
    Waits.step(this);
    Sync.describe(this, "sees {v} takers waiting at {}", takers.size());
    for (int i = 0; i < takers.size(); i++) {
      Sync.acquire(takers.get(i));
    }
    return takers.size();
  }

  @Override
  public @Nullable E peek() {
    List<E> items = snapshot();
    return items.isEmpty() ? null : items.get(0);
  }

  @Override
  public int size() {
    return snapshot().size();
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public void clear() {
    drainTo(new ArrayList<>());
  }

  @Override
  public boolean remove(@Nullable Object wanted) {
    List<E> items = snapshot();
    for (int i = 0; wanted != null && i < items.size(); i++) {
      if (wanted.equals(items.get(i)) && discard(items.get(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  List<E> snapshot() {
    Waits.step(this);
    Sync.describe(this, "looks through {}");
    List<E> items = new ArrayList<>();
    for (int i = 0; i < givers.size(); i++) {
      Sync.acquire(givers.get(i));
      items.add(givers.get(i).item());
    }
    return items;
  }

  @Override
  boolean discard(E element) {
    Waits.step(this);
    for (int i = 0; i < givers.size(); i++) {
      if (givers.get(i).item() == element) {
        givers.remove(i).match(null);
        Sync.describe(this, "takes {v} from {}", element);
        return true;
      }
    }
    return false;
  }
}
