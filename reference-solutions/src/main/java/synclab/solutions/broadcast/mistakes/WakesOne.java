package synclab.solutions.broadcast.mistakes;

import java.util.ArrayList;
import java.util.List;

/**
 * A message is for every subscriber, but {@code notify} wakes one.
 *
 * <p>Breaks: progress
 */
public final class WakesOne {
  private final int[] ring;
  private final List<Long> cursors = new ArrayList<>();
  private long sent;

  public WakesOne(int capacity) {
    ring = new int[capacity];
  }

  public synchronized void send(int message) {
    ring[(int) (sent % ring.length)] = message;
    sent++;
    notify();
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
