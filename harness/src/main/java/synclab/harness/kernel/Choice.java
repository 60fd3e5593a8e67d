package synclab.harness.kernel;

/** Every choice in a run is one int: a kind, and a strand's index or a picked number. */
public final class Choice {
  /** The strand does its next operation. */
  public static final int RUN = 0;

  public static final int TIMEOUT = 1;
  public static final int SPURIOUS = 2;
  public static final int FREEZE = 3;

  /**
   * The program counts as settled. While strands can still move, that is a claim that they spin.
   */
  public static final int SETTLE = 4;

  /** Which waiter a {@code notify} wakes, or a number that a scenario or a model asked for. */
  public static final int PICK = 5;

  /** Not a choice: ends the run. */
  public static final int STOP = -1;

  private Choice() {}

  public static int of(int kind, int value) {
    return value << 3 | kind;
  }

  public static int kind(int choice) {
    return choice & 7;
  }

  public static int value(int choice) {
    return choice >> 3;
  }

  /** Whether a fair scheduler makes this choice in the end, so that a program may count on it. */
  public static boolean isFair(int choice) {
    return kind(choice) != SPURIOUS && kind(choice) != FREEZE;
  }
}
