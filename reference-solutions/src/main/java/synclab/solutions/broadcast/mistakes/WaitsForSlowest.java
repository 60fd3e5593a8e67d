package synclab.solutions.broadcast.mistakes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * A full mailbox makes the sender wait, so the slowest subscriber sets the pace for all.
 *
 * <p>Breaks: sender-never-waits
 */
public final class WaitsForSlowest {
  private final class Mailbox {
    private final Queue<Integer> kept = new ArrayDeque<>();

    synchronized void deliver(int message) throws InterruptedException {
      while (kept.size() == capacity) {
        wait();
      }
      kept.add(message);
      notifyAll();
    }

    synchronized int[] take() throws InterruptedException {
      while (kept.isEmpty()) {
        wait();
      }
      notifyAll();
      return new int[] {kept.remove(), 0};
    }
  }

  private final int capacity;
  private volatile List<Mailbox> mailboxes = List.of();

  public WaitsForSlowest(int capacity) {
    this.capacity = capacity;
  }

  public void send(int message) throws InterruptedException {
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
