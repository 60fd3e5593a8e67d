package synclab.harness.code;

import synclab.harness.result.Halt;
import synclab.harness.result.Place;

/** What a solution calls in place of anything outside the allow-list. */
public final class Guard {
  private static final StackWalker WALKER =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private Guard() {}

  /** A class loader that hears when one of its classes reaches something forbidden. */
  public interface Listener {
    void halted(Halt halt);
  }

  /**
   * Unwinds a thread of a run that is over. Whatever it reports is on record before it is thrown.
   */
  public static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    public Stop() {
      super("The grader ended this run.", null, false, false);
    }
  }

  /** Tells the caller's class loader, and never returns. */
  public static void forbidden(String what, String file, int line) {
    if (WALKER.getCallerClass().getClassLoader() instanceof Listener listener) {
      listener.halted(halt(what, file, line));
    }
    throw new Stop();
  }

  /** The report on a call of {@link #forbidden} with these arguments. */
  public static Halt halt(String what, String file, int line) {
    return new Halt(
        Halt.Kind.FORBIDDEN,
        "The solution reaches " + what + ", which is not allowed.",
        new Place(file, line));
  }
}
