package synclab.harness.kernel;

/**
 * What a thread waits for. The scheduler asks at any time, so both methods only read plain state.
 */
@FunctionalInterface
public interface Wait {
  /** For an operation that never waits. */
  Wait NONE = () -> true;

  /** Whether the operation can take place now. */
  boolean ready();

  /** Whether an interrupt, a timeout or a spurious wake-up can end the wait now. */
  default boolean canGiveUp() {
    return true;
  }
}
