package synclab.solutions.twolockqueue.mistakes;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Only the first item of an empty queue wakes a consumer, and that consumer does not pass the
 * signal on. A second consumer sleeps beside a second item.
 *
 * <p>Breaks: progress
 */
public final class NoCascade {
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
      while (count.get() == 0) {
        notEmpty.await();
      }
      head = head.next;
      count.decrementAndGet();
      return head.item;
    } finally {
      headLock.unlock();
    }
  }
}
