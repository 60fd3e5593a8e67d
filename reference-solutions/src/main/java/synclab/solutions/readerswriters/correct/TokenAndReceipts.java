package synclab.solutions.readerswriters.correct;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * One token goes from caller to caller, and carries the number of readers let in since the last
 * write. Each reader sends a receipt when it leaves. A writer keeps the token and collects them
 * all.
 *
 * <p>Invariant: the number on the token is the readers inside plus the receipts not yet collected.
 *
 * <p>Style: channels
 */
public final class TokenAndReceipts {
  // The channels are all that the threads share.
  private final BlockingQueue<Integer> token = new LinkedBlockingQueue<>();
  private final BlockingQueue<Boolean> receipts = new LinkedBlockingQueue<>();

  public TokenAndReceipts() {
    token.add(0);
  }

  public void read(Runnable section) throws InterruptedException {
    int admitted = token.take();
    // Collecting one receipt here keeps them from piling up when nobody writes.
    token.put(receipts.poll() == null ? admitted + 1 : admitted);
    section.run();
    receipts.put(true);
  }

  public void write(Runnable section) throws InterruptedException {
    for (int admitted = token.take(); admitted > 0; admitted--) {
      receipts.take();
    }
    section.run();
    token.put(0);
  }
}
