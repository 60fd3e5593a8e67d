package synclab.solutions.twolockqueue.mistakes;

/**
 * The consumer polls a plain link under the head's lock, while the producer writes it under the
 * tail's. Two different locks order nothing.
 *
 * <p>Breaks: race-free
 */
public final class PlainLink {
  private static final class Node {
    final int item;
    Node next;

    Node(int item) {
      this.item = item;
    }
  }

  private final Object headLock = new Object();
  private final Object tailLock = new Object();

  private Node head = new Node(0);
  private Node tail = head;

  public void put(int item) {
    Node node = new Node(item);
    synchronized (tailLock) {
      tail.next = node;
      tail = node;
    }
  }

  public int take() throws InterruptedException {
    synchronized (headLock) {
      while (head.next == null) {
        headLock.wait(1);
      }
      head = head.next;
      return head.item;
    }
  }
}
