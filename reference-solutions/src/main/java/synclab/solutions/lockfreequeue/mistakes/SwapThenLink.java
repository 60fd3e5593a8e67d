package synclab.solutions.lockfreequeue.mistakes;

import java.util.concurrent.atomic.AtomicReference;

/**
 * The tail is swapped first and the node linked afterwards. While one producer is between the two
 * steps, the items of later producers are out of reach, and {@code poll} calls the queue empty
 * after their {@code offer} has returned.
 *
 * <p>Breaks: linearizable
 */
public final class SwapThenLink {
  private static final class Node {
    final int item;
    final AtomicReference<Node> next = new AtomicReference<>();

    Node(int item) {
      this.item = item;
    }
  }

  private final AtomicReference<Node> head = new AtomicReference<>(new Node(0));
  private final AtomicReference<Node> tail = new AtomicReference<>(head.get());

  public void offer(int item) {
    Node node = new Node(item);
    tail.getAndSet(node).next.set(node);
  }

  public Integer poll() {
    while (true) {
      Node dummy = head.get();
      Node first = dummy.next.get();
      if (first == null) {
        return null;
      }
      if (head.compareAndSet(dummy, first)) {
        return first.item;
      }
    }
  }
}
