package synclab.solutions.smokers.correct;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The second {@code put} of a round works out whose turn it is, and sends that smoker a message.
 * The message waits in the mailbox if the smoker is late.
 *
 * <p>Invariant: {@code table} holds the first ingredient between a round's two puts, and is
 * otherwise empty.
 *
 * <p>Style: channels
 */
public final class MailboxPerSmoker {
  private final BlockingQueue<Integer> table = new LinkedBlockingQueue<>(); // the agent's alone
  private final List<BlockingQueue<Boolean>> mailboxes =
      List.of(
          new LinkedBlockingQueue<>(), new LinkedBlockingQueue<>(), new LinkedBlockingQueue<>());

  public void put(int ingredient) throws InterruptedException {
    Integer first = table.poll();
    if (first == null) {
      table.put(ingredient);
    } else {
      mailboxes.get(3 - first - ingredient).put(true); // 0 + 1 + 2 == 3
    }
  }

  public void smoke(int has, Runnable roll) throws InterruptedException {
    mailboxes.get(has).take();
    roll.run();
  }
}
