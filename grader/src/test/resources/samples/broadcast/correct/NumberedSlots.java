import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The sender overwrites a slot before it counts the message, and subscribers read slots without a
 * lock.
 */
public final class NumberedSlots {
  private record Entry(long number, int message) {}

  private final AtomicReferenceArray<Entry> ring;
  private final Map<Integer, Long> cursors = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger(100);
  private volatile long sent;

  public NumberedSlots(int capacity) {
    ring = new AtomicReferenceArray<>(capacity);
  }

  public void send(int message) {
    long number = sent;
    ring.set((int) (number % ring.length()), new Entry(number, message));
    sent = number + 1;
    synchronized (this) {
      notifyAll();
    }
  }

  public int subscribe() {
    int id = ids.getAndIncrement();
    cursors.put(id, sent);
    return id;
  }

  public int[] receive(int subscriber) throws InterruptedException {
    long cursor = cursors.get(subscriber);
    synchronized (this) {
      while (sent <= cursor) {
        wait();
      }
    }
    for (long number = cursor; ; number++) {
      Entry entry = ring.get((int) (number % ring.length()));
      if (entry.number == number) {
        cursors.put(subscriber, number + 1);
        return new int[] {entry.message, (int) (number - cursor)};
      }
    }
  }
}
