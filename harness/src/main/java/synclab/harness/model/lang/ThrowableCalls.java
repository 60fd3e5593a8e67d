package synclab.harness.model.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;

/** {@link Throwable} prints no stack trace. */
public final class ThrowableCalls {
  private ThrowableCalls() {}

  public static void printStackTrace(Throwable thrown) {
    Objects.requireNonNull(thrown);
  }

  public static void printStackTrace(Throwable thrown, PrintStream stream) {
    stream.println(thrown);
  }

  public static void printStackTrace(Throwable thrown, PrintWriter writer) {
    writer.println(thrown.toString());
  }
}
