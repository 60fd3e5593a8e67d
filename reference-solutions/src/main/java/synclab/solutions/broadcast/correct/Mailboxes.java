package synclab.solutions.broadcast.correct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Each subscriber has a mailbox with a monitor of its own. A full mailbox drops its oldest message
 * and counts it, so subscribers never contend with each other.
 */
public final class Mailboxes {
  private final class Mailbox {
    // Both guarded by the mailbox. The dropped messages came just before those that are kept.
    private final Queue<Integer> kept = new ArrayDeque<>();
    private int dropped;

    synchronized void deliver(int message) {
      if (kept.size() == capacity) {
        kept.remove();
        dropped++;
      }
      kept.add(message);
      notifyAll();
    }

    synchronized int[] take() throws InterruptedException {
      while (kept.isEmpty()) {
        wait();
      }
      int[] result = {kept.remove(), dropped};
      dropped = 0;
      return result;
    }
  }

  private final int capacity;
  private volatile List<Mailbox> mailboxes = List.of(); // Replaced under this, never changed.

  public Mailboxes(int capacity) {
    this.capacity = capacity;
  }

  public void send(int message) {
    for (Mailbox mailbox : mailboxes) {
      mailbox.deliver(message);
    }
  }

  public synchronized int subscribe() {
    List<Mailbox> longer = new ArrayList<>(mailboxes);
    longer.add(new Mailbox());
    mailboxes = longer;
    return longer.size() - 1;
  }

  public int[] receive(int subscriber) throws InterruptedException {
    return mailboxes.get(subscriber).take();
  }
}
