package synclab.solutions.mutex.correct;

import java.util.concurrent.atomic.AtomicReference;

/**
 * The CLH lock: callers form a queue, and each watches the node of the one before it. The holder
 * owns the oldest node that is not released.
 */
public final class ClhQueue {
  private static final class Node {
    volatile boolean released;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private Node holder; // Guarded by this lock itself.

  public void lock() {
    Node mine = new Node();
    Node before = tail.getAndSet(mine);
    while (before != null && !before.released) {
      Thread.onSpinWait();
    }
    holder = mine;
  }

  public void unlock() {
    holder.released = true;
  }
}
