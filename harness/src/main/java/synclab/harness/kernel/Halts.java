package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;

/** The ways in which the kernel gives up on a submission, in words. */
public final class Halts {
  private Halts() {}

  public static Halt unsupported(String what, @Nullable Place place) {
    return new Halt(
        Halt.Kind.UNSUPPORTED,
        "The solution reaches " + what + ", which the explorer cannot control.",
        place);
  }

  static Halt limit(String what, @Nullable Place place) {
    return new Halt(Halt.Kind.FORBIDDEN, "The solution " + what + ".", place);
  }

  /** A failure of the grader's own code or of a problem's. */
  public static Halt internal(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return limit("uses more memory than the limit", null);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Halt(
        Halt.Kind.ERROR,
        "The explorer failed: " + thrown + (trace.length > 0 ? " at " + trace[0] : ""),
        null);
  }
}
