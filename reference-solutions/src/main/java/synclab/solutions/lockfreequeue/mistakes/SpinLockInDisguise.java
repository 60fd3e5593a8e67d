package synclab.solutions.lockfreequeue.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * It uses nothing but compare-and-set, and is a lock all the same: a thread that stalls with the
 * flag set stops the rest.
 *
 * <p>Breaks: lock-free
 */
public final class SpinLockInDisguise {
  private final AtomicBoolean busy = new AtomicBoolean();
  private final Queue<Integer> items = new ArrayDeque<>();

  public void offer(int item) {
    enter();
    items.add(item);
    busy.set(false);
  }

  public Integer poll() {
    enter();
    Integer item = items.poll();
    busy.set(false);
    return item;
  }

  private void enter() {
    while (!busy.compareAndSet(false, true)) {
      Thread.onSpinWait();
    }
  }
}
