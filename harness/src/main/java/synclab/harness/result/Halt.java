package synclab.harness.result;

import org.jspecify.annotations.Nullable;

/** Why an engine stopped before it had judged every rule, and where in the student's code. */
public record Halt(Kind kind, String message, @Nullable Place place) {
  /** Named as the verdict that follows from it. */
  public enum Kind {
    UNSUPPORTED,
    FORBIDDEN,
    ERROR
  }
}
