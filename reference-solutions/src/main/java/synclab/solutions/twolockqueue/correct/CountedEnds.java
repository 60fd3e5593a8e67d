package synclab.solutions.twolockqueue.correct;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A linked list that begins with a dummy node, a lock for each end, and an atomic count that both
 * ends share. The count never exceeds the number of linked items.
 *
 * <p>A producer touches the head's lock only when it has made an empty queue non-empty. Each
 * consumer passes the signal on if it leaves items behind.
 */
public final class CountedEnds {
  private static final class Node {
    final int item;
    Node next; // Published by the increment of count that follows the write.

    Node(int item) {
      this.item = item;
    }
  }

  private final Lock headLock = new ReentrantLock();
  private final Condition notEmpty = headLock.newCondition();
  private final Lock tailLock = new ReentrantLock();
  private final AtomicInteger count = new AtomicInteger();
  private Node head = new Node(0); // Guarded by headLock.
  private Node tail = head; // Guarded by tailLock.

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
