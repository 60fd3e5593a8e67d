package synclab.solutions.broadcast.mistakes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * A message equal to the one before is taken for no news, so a subscriber that waits for it is
 * never woken.
 *
 * <p>Breaks: progress
 */
public final class SkipsRepeats {
  private final class Mailbox {
    private final Queue<Integer> kept = new ArrayDeque<>();
    private int dropped;
    private Integer previous;

    synchronized void deliver(int message) {
      if (previous != null && previous == message) {
        return;
      }
      previous = message;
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
  private volatile List<Mailbox> mailboxes = List.of();

  public SkipsRepeats(int capacity) {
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
