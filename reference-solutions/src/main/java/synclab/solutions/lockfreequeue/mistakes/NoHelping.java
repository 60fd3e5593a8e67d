package synclab.solutions.lockfreequeue.mistakes;

import java.util.concurrent.atomic.AtomicReference;

/**
 * A producer that finds the tail behind only tries again. If the thread that linked the last node
 * stalls before it moves the tail, no other {@code offer} ends.
 *
 * <p>Breaks: lock-free
 */
public final class NoHelping {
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
    while (true) {
      Node last = tail.get();
      if (last.next.compareAndSet(null, node)) {
        tail.compareAndSet(last, node);
        return;
      }
    }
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
