package synclab.solutions.h2o.mistakes;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * The matchmaker is an ordinary thread that never ends, so a program that uses this class never
 * exits. Make it a daemon.
 *
 * <p>Breaks: no-leak
 */
public final class ImmortalMatchmaker {
  private record Atom(Runnable bond, BlockingQueue<Boolean> reply) {}

  private final BlockingQueue<Atom> hydrogens = new LinkedBlockingQueue<>();
  private final BlockingQueue<Atom> oxygens = new LinkedBlockingQueue<>();

  public ImmortalMatchmaker() {
    Thread matchmaker = new Thread(this::makeMolecules, "matchmaker");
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
