package synclab.solutions.twolockqueue.mistakes;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A woken consumer does not look again, though another may have taken the item first.
 *
 * <p>Breaks: no-crash
 */
public final class IfInsteadOfWhile {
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
    int before;
    tailLock.lock();
    try {
      tail.next = node;
      tail = node;
      before = count.getAndIncrement();
    } finally {
      tailLock.unlock();
    }
    if (before == 0) {
      headLock.lock();
      try {
        notEmpty.signal();
      } finally {
        headLock.unlock();
      }
    }
  }

  public int take() throws InterruptedException {
    headLock.lock();
    try {
      if (count.get() == 0) {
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
