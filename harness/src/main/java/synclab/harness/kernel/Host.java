package synclab.harness.kernel;

/** A real thread on which rewritten code runs. It lets a hook find its strand in one step. */
public final class Host extends Thread {
  private static final long STACK_BYTES = 16L << 20;

  /** The stack of the strand that this thread carries now; between runs, one without a strand. */
  CallStack stack = new CallStack();

  public Host(Runnable task) {
    super(null, task, "synclab-explorer", STACK_BYTES);
    setDaemon(true);
  }

  /** The strand that is running. Throws {@link Abort} once its run has ended. */
  static Strand strand() {
    return ((Host) Thread.currentThread()).stack.live();
  }
}
