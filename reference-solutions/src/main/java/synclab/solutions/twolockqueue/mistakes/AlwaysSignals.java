package synclab.solutions.twolockqueue.mistakes;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Every {@code put} takes the head's lock to signal, even when the queue held items already. A
 * producer that stalls there keeps consumers from those items.
 *
 * <p>Breaks: independent-ends
 */
public final class AlwaysSignals {
  private static final class Node {
    final int item;
    Node next;

    Node(int item) {
      this.item = item;
    }
  }

  private final Lock headLock = new ReentrantLock();
  private final Condition notEmpty = headLock.newCondition();
  private final Lock tailLock = new ReentrantLock();
  private final AtomicInteger count = new AtomicInteger();
  private Node head = new Node(0);
  private Node tail = head;

  public void put(int item) {
    Node node = new Node(item);

    tailLock.lock();
    try {
      tail.next = node;
      tail = node;
      count.incrementAndGet();
    } finally {
      tailLock.unlock();
    }
    headLock.lock();
    try {
      notEmpty.signal();
    } finally {
      headLock.unlock();
    }
  }

  public int take() throws InterruptedException {
    headLock.lock();
    try {
      while (count.get() == 0) {
        notEmpty.await();
      }
      head = head.next;
      if (count.decrementAndGet() > 0) {
        notEmpty.signal();
      }
      return head.item;
    } finally {
      headLock.unlock();
    }
  }
}
