package synclab.solutions.mutex.correct;

import java.util.concurrent.atomic.AtomicReference;

/**
 * The MCS lock: callers form a linked queue, and each watches a flag in its own node. The holder
 * owns the first node, and {@code tail} is null exactly when the lock is free.
 */
public final class McsQueue {
  private static final class Node {
    volatile boolean granted;
    volatile Node next;
  }

  private final AtomicReference<Node> tail = new AtomicReference<>();
  private Node holder; // Guarded by this lock itself.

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
    if (tail.compareAndSet(mine, null)) {
      return;
    }
    // Somebody has joined the queue, but may not have linked itself yet.
    while (mine.next == null) {
      Thread.onSpinWait();
    }
    mine.next.granted = true;
  }
}
