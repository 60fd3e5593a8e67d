package synclab.solutions.mutex.mistakes;

import java.util.concurrent.atomic.AtomicReference;

/**
 * {@code unlock} takes a missing link to mean that nobody waits. A thread that has swapped the tail
 * and not yet linked itself is never let in.
 *
 * <p>Breaks: progress
 */
public final class ForgottenSuccessor {
  private static final class Node {
    volatile boolean granted;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private Node holder;

  public void lock() {
    Node mine = new Node();
    Node before = tail.getAndSet(mine);
    if (before != null) {
      before.next = mine;
      while (!mine.granted) {
        Thread.onSpinWait();
      }
    }
    holder = mine;
  }

  public void unlock() {
    Node mine = holder;
    if (mine.next == null) {
      tail.compareAndSet(mine, null);
      return;
    }
    mine.next.granted = true;
  }
}
