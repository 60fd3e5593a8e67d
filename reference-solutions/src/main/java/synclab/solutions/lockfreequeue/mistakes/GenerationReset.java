package synclab.solutions.lockfreequeue.mistakes;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * A reused node's link starts again at the first generation. A stalled producer takes the new empty
 * link for the old one, and hangs its item on a node that is not in the queue yet.
 *
 * <p>Breaks: recycling
 */
public final class GenerationReset {
  private static final int NONE = -1;

  private final IntSupplier allocate;
  private final IntConsumer free;
  private final AtomicIntegerArray items;
  private final AtomicLongArray next;
  private final AtomicLong head;
  private final AtomicLong tail;

  public GenerationReset(int nodes, IntSupplier allocate, IntConsumer free) {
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
        continue;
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
        tail.compareAndSet(last, successor(last, first));
        continue;
      }
      int item = items.get(first);
      if (head.compareAndSet(dummy, successor(dummy, first))) {
        free.accept(node(dummy));
        return item;
      }
    }
  }

  private int newNode(int item) {
    int node = allocate.getAsInt();
    items.set(node, item);
    next.set(node, successor(0, NONE));
    return node;
  }

  private static int node(long pointer) {
    return (int) pointer;
  }

  private static long successor(long pointer, int node) {
    return (((pointer >>> 32) + 1) << 32) | Integer.toUnsignedLong(node);
  }
}
