package synclab.solutions.lockfreequeue.mistakes;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The ABA problem. A pointer is only a node's number. While a consumer stalls before its compare-
 * and-set, the head's node is freed, reused and becomes the head again, so the stale compare-and-
 * set succeeds.
 *
 * <p>Breaks: recycling
 */
public final class NoGenerations {
  private static final int NONE = -1;

  private final IntSupplier allocate;
  private final IntConsumer free;
  private final AtomicIntegerArray items;
  private final AtomicIntegerArray next;
  private final AtomicInteger head;
  private final AtomicInteger tail;

  public NoGenerations(int nodes, IntSupplier allocate, IntConsumer free) {
    this.allocate = allocate;
    this.free = free;
    items = new AtomicIntegerArray(nodes);
    next = new AtomicIntegerArray(nodes);
    int dummy = newNode(0);
    head = new AtomicInteger(dummy);
    tail = new AtomicInteger(dummy);
  }

  public void offer(int item) {
    int node = newNode(item);
    while (true) {
      int last = tail.get();
      int link = next.get(last);
      if (last != tail.get()) {
        continue;
      }
      if (link != NONE) {
        tail.compareAndSet(last, link);
      } else if (next.compareAndSet(last, link, node)) {
        tail.compareAndSet(last, node);
        return;
      }
    }
  }

  public Integer poll() {
    while (true) {
      int dummy = head.get();
      int last = tail.get();
      int first = next.get(dummy);
      if (dummy != head.get()) {
        continue;
      }
      if (first == NONE) {
        return null;
      }
      if (dummy == last) {
        tail.compareAndSet(last, first);
        continue;
      }
      int item = items.get(first);
      if (head.compareAndSet(dummy, first)) {
        free.accept(dummy);
        return item;
      }
    }
  }

  private int newNode(int item) {
    int node = allocate.getAsInt();
    items.set(node, item);
    next.set(node, NONE);
    return node;
  }
}
