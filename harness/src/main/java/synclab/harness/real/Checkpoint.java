package synclab.harness.real;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** What {@link Restraints} make a solution call. */
public final class Checkpoint {
  /** Stands in for {@code System.out} and {@code System.err}. */
  public static final PrintStream OUTPUT = new Sink();

  private Checkpoint() {}

  /** Unwinds the calling thread if the run that {@code caller} belongs to is over. */
  public static void pass(Class<?> caller) {
    ((SolutionLoader) caller.getClassLoader()).checkpoint();
  }

  /** Discards what it is given, and stays open for the next solution. */
  private static final class Sink extends PrintStream {
    Sink() {
      super(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    }

    @Override
    public void close() {}
  }
}
