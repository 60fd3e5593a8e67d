package synclab.solutions.broadcast.correct;

import java.util.ArrayList;
import java.util.List;

/**
 * One monitor, and a ring in which message number n lies at {@code n % capacity}. Each subscriber
 * has a cursor: the number of the next message that it has neither seen nor been told that it
 * missed.
 */
public final class MonitorRing {
  // All guarded by this. Every cursor is at most sent.
  private final int[] ring;
  private final List<Long> cursors = new ArrayList<>();
  private long sent;

  public MonitorRing(int capacity) {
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

  public synchronized int[] receive(int subscriber) throws InterruptedException {
    long cursor = cursors.get(subscriber);
    while (cursor == sent) {
      wait();
    }
    long number = Math.max(cursor, sent - ring.length);
    cursors.set(subscriber, number + 1);
    return new int[] {ring[(int) (number % ring.length)], (int) (number - cursor)};
  }
}
