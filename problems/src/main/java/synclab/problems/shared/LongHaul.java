package synclab.problems.shared;

/** The size of the one long scenario of a problem. */
public final class LongHaul {
  /**
   * Enough calls to overflow a {@code byte}, and to leave the range in which equal {@code Integer}s
   * are one object.
   */
  public static final int CALLS = 300;

  private LongHaul() {}
}
