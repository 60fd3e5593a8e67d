package synclab.solutions.fifosemaphore.correct;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Requests and permits arrive on two channels, and a daemon thread pairs them off.
 *
 * <p>Invariant: the k-th permit goes to the k-th request, because one thread reads both channels in
 * order.
 *
 * <p>Style: channels
 */
public final class DaemonDispenser {
  // The channels are all that the threads share. A request is the channel for its reply.
  private final BlockingQueue<BlockingQueue<Boolean>> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<Boolean> freePermits = new LinkedBlockingQueue<>();

  public DaemonDispenser(int permits) {
    for (int i = 0; i < permits; i++) {
      freePermits.add(true);
    }
    Thread dispenser = new Thread(this::dispense, "dispenser");
    dispenser.setDaemon(true);
    dispenser.start();
  }

  public void acquire() throws InterruptedException {
    BlockingQueue<Boolean> reply = new LinkedBlockingQueue<>();
    requests.put(reply);
    reply.take();
  }

  public void release() throws InterruptedException {
    freePermits.put(true);
  }

  private void dispense() {
    try {
      while (true) {
        BlockingQueue<Boolean> reply = requests.take();
        reply.put(freePermits.take());
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
