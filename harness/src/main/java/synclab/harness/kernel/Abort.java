package synclab.harness.kernel;

/** Unwinds a strand whose run has ended. Catching it is no use: the next hook throws it again. */
final class Abort extends Error {
  private static final long serialVersionUID = 1;

  Abort() {
    super(null, null, false, false);
  }
}
