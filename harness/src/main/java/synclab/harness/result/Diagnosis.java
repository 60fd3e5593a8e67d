package synclab.harness.result;

/** A known kind of mistake, and a sentence or two on how it shows in this trace. */
public record Diagnosis(Pattern pattern, String detail) {
  /** The kinds of mistake that the explorer recognises. */
  public enum Pattern {
    LOCK_ORDER_CYCLE,
    /** A thread waits while it holds a lock that another needs. */
    WAITS_HOLDING_LOCK,
    LOCK_NEVER_RELEASED,
    LOST_WAKE_UP,
    WRONG_WAITER,
    IF_AROUND_WAIT,
    SPURIOUS_WAKE_UP,
    BARGING,
    TIMEOUT,
    DATA_RACE,
    ENDLESS_LOOP,
    /** A call threw {@link UnsupportedOperationException}, as a skeleton does. */
    NOT_STARTED
  }
}
