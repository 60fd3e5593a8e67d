package synclab.solutions.lockfreequeue.mistakes;

import java.util.concurrent.atomic.AtomicReference;

/**
 * The head is moved by a plain write, so two consumers can take the same item.
 *
 * <p>Breaks: linearizable
 */
public final class BlindHeadWrite {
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
      tail.compareAndSet(last, last.next.get());
    }
  }

  public Integer poll() {
    Node first = head.get().next.get();
    if (first == null) {
      return null;
    }
    head.set(first);
    return first.item;
  }
}
