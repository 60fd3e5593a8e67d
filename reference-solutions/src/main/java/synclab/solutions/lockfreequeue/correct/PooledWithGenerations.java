package synclab.solutions.lockfreequeue.correct;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * Michael and Scott's queue over recycled nodes. Every pointer is a {@code long} that holds a
 * node's number and a generation, and every write to a pointer raises its generation. So a pointer
 * never has the same value twice, even when it names the same node again.
 */
public final class PooledWithGenerations {
  private static final int NONE = -1;

  private final IntSupplier allocate;
  private final IntConsumer free;
  private final AtomicIntegerArray
      items; // Atomic, as a slow poll may read a node that is in new use.
  private final AtomicLongArray next;
  private final AtomicLong head;
  private final AtomicLong tail;

  public PooledWithGenerations(int nodes, IntSupplier allocate, IntConsumer free) {
    this.allocate = allocate;
    this.free = free;
    items = new AtomicIntegerArray(nodes);
    next = new AtomicLongArray(nodes);
    long dummy = successor(0, newNode(0));
    head = new AtomicLong(dummy);
    tail = new AtomicLong(dummy);
  }

  public void offer(int item) {
    int node = newNode(item);
    while (true) {
      long last = tail.get();
      long link = next.get(node(last));
      if (last != tail.get()) {
        continue; // The link may belong to the node's next life.
      }
      if (node(link) != NONE) {
        tail.compareAndSet(last, successor(last, node(link)));
      } else if (next.compareAndSet(node(last), link, successor(link, node))) {
        tail.compareAndSet(last, successor(last, node));
        return;
      }
    }
  }

  public Integer poll() {
    while (true) {
      long dummy = head.get();
      long last = tail.get();
      int first = node(next.get(node(dummy)));
      if (dummy != head.get()) {
        continue;
      }
      if (first == NONE) {
        return null;
      }
      if (node(dummy) == node(last)) {
        // The tail must never name a node that has been freed.
        tail.compareAndSet(last, successor(last, first));
        continue;
      }
      int item = items.get(first); // Once the head has moved, another poll may free this node.
      if (head.compareAndSet(dummy, successor(dummy, first))) {
        free.accept(node(dummy));
        return item;
      }
    }
  }

  private int newNode(int item) {
    int node = allocate.getAsInt();
    items.set(node, item);
    next.set(node, successor(next.get(node), NONE));
    return node;
  }

  private static int node(long pointer) {
    return (int) pointer;
  }

  /** A pointer to {@code node}, one generation after {@code pointer}. */
  private static long successor(long pointer, int node) {
    return (((pointer >>> 32) + 1) << 32) | Integer.toUnsignedLong(node);
  }
}
