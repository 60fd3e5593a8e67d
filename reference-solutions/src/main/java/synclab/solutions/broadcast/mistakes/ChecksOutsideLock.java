package synclab.solutions.broadcast.mistakes;

import java.util.ArrayList;
import java.util.List;

/**
 * The subscriber looks for news before it takes the monitor. A message that arrives in between
 * wakes nobody, and the subscriber then sleeps beside it.
 *
 * <p>Breaks: progress
 */
public final class ChecksOutsideLock {
  private final int[] ring;
  private final List<Long> cursors = new ArrayList<>();
  private volatile long sent;

  public ChecksOutsideLock(int capacity) {
    ring = new int[capacity];
  }

  public synchronized void send(int message) {
    ring[(int) (sent % ring.length)] = message;
    sent++;
    notifyAll();
  }

  public synchronized int subscribe() {
    cursors.add(sent);
    return cursors.size() - 1;
  }

  public int[] receive(int subscriber) throws InterruptedException {
    long cursor;
    synchronized (this) {
      cursor = cursors.get(subscriber);
    }
    while (cursor == sent) {
      synchronized (this) {
        wait();
      }
    }
    synchronized (this) {
      long number = Math.max(cursor, sent - ring.length);
      cursors.set(subscriber, number + 1);
      return new int[] {ring[(int) (number % ring.length)], (int) (number - cursor)};
    }
  }
}
