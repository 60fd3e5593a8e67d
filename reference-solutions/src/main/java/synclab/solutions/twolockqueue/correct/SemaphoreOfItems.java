package synclab.solutions.twolockqueue.correct;

import java.util.concurrent.Semaphore;

/**
 * A linked list that begins with a dummy node, a monitor for each end, and a semaphore with one
 * permit for each linked item that no consumer has claimed.
 */
public final class SemaphoreOfItems {
  private static final class Node {
    final int item;
    Node next; // Published by the release that follows the write.

    Node(int item) {
      this.item = item;
    }
  }

  private final Object headLock = new Object();
  private final Object tailLock = new Object();
  private final Semaphore items = new Semaphore(0);
  private Node head = new Node(0); // Guarded by headLock.
  private Node tail = head; // Guarded by tailLock.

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
      return head.item;
    }
  }
}
