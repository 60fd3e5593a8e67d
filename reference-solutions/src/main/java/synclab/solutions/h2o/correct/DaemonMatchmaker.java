package synclab.solutions.h2o.correct;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Atoms send their bonds to a daemon thread, which runs them three at a time and then replies.
 *
 * <p>Invariant: only the matchmaker runs bonds, and only once it holds a full set.
 *
 * <p>Style: channels
 */
public final class DaemonMatchmaker {
  private record Atom(Runnable bond, BlockingQueue<Boolean> reply) {}

  // The channels are all that the threads share.
  private final BlockingQueue<Atom> hydrogens = new LinkedBlockingQueue<>();
  private final BlockingQueue<Atom> oxygens = new LinkedBlockingQueue<>();

  public DaemonMatchmaker() {
    Thread matchmaker = new Thread(this::makeMolecules, "matchmaker");
    matchmaker.setDaemon(true);
    matchmaker.start();
  }

  public void hydrogen(Runnable bond) throws InterruptedException {
    send(hydrogens, bond);
  }

  public void oxygen(Runnable bond) throws InterruptedException {
    send(oxygens, bond);
  }

  private static void send(BlockingQueue<Atom> channel, Runnable bond) throws InterruptedException {
    BlockingQueue<Boolean> reply = new LinkedBlockingQueue<>();
    channel.put(new Atom(bond, reply));
    reply.take();
  }

  private void makeMolecules() {
    try {
      while (true) {
        for (Atom atom : List.of(hydrogens.take(), hydrogens.take(), oxygens.take())) {
          atom.bond().run();
          atom.reply().put(true);
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
