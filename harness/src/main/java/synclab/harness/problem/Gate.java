package synclab.harness.problem;

/**
 * A place where the grader pauses threads. It starts closed, and creates no happens-before edge.
 */
public final class Gate {
  private final Run<?> run;
  private boolean open;

  public Gate(Run<?> run) {
    this.run = run;
  }

  /** Pauses the calling thread until the gate is open. */
  public void pass() {
    run.waitUntil(() -> open);
  }

  /** Opens the gate for good. */
  public void open() {
    open = true;
  }
}
