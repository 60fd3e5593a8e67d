package synclab.grader.report;

import synclab.harness.result.Halt;

/** The outcome for one problem or a whole submission. The later, the more it outweighs others. */
public enum Verdict {
  PASS("pass", 0),
  UNSUPPORTED("unsupported", 3),
  MISSING("missing", 1),
  FAIL("fail", 1),
  COMPILE_ERROR("compile-error", 1),
  FORBIDDEN("forbidden", 1),
  ERROR("error", 3);

  private final String id;
  private final int exitCode;

  Verdict(String id, int exitCode) {
    this.id = id;
    this.exitCode = exitCode;
  }

  /** The name in reports. */
  public String id() {
    return id;
  }

  /** What {@code grade} exits with. */
  public int exitCode() {
    return exitCode;
  }

  /** The verdict that follows when an engine stops early. */
  public static Verdict of(Halt halt) {
    return switch (halt.kind()) {
      case UNSUPPORTED -> UNSUPPORTED;
      case FORBIDDEN -> FORBIDDEN;
      case ERROR -> ERROR;
    };
  }
}
