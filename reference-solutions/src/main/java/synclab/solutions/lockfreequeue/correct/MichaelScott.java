package synclab.solutions.lockfreequeue.correct;

import java.util.concurrent.atomic.AtomicReference;

/**
 * Michael and Scott's queue: a linked list that begins with a dummy node. An item is in the queue
 * from the moment that its node is linked.
 *
 * <p>{@code tail} is the last node or the one before it. Whoever finds it behind moves it on, so
 * nobody waits for the thread that linked the node.
 */
public final class MichaelScott {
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
