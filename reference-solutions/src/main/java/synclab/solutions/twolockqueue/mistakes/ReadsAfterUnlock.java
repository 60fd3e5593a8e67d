package synclab.solutions.twolockqueue.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The item is read through {@code head} after the head's lock is released. By then another consumer
 * may have moved it on, and both return the same item.
 *
 * <p>Breaks: linearizable
 */
public final class ReadsAfterUnlock {
  private static final class Node {
    final int item;
    Node next;

    Node(int item) {
      this.item = item;
    }
  }

  private final Object headLock = new Object();
  private final Object tailLock = new Object();
  private final Semaphore items = new Semaphore(0);
  private volatile Node head = new Node(0);
  private Node tail = head;

  public void put(int item) {
    Node node = new Node(item);
    synchronized (tailLock) {
      tail.next = node;
      tail = node;
    }
    items.release();
  }

  public int take() throws InterruptedException {
    items.acquire();
    synchronized (headLock) {
      head = head.next;
    }
    return head.item;
  }
}
