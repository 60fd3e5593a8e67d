package synclab.harness.kernel;

/** A scenario's callback, as the solution gets it. Only its first run counts as progress. */
final class Callback extends Managed implements Runnable {
  private final Runnable body;
  private transient boolean ran;

  Callback(Runnable body) {
    this.body = body;
  }

  @Override
  public void run() {
    Strand strand = Host.strand();
    if (!ran) {
      ran = true;
      strand.execution.progressed();
    }
    body.run();
  }
}
