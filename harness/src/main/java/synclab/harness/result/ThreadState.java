package synclab.harness.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a thread stands.
 *
 * @param thread its name
 * @param status whether it can move
 * @param place its line in the student's code
 * @param waitsFor what it waits for, to follow "waits for": "forks[1]", "a notify on this"
 * @param heldBy the thread that holds what it waits for
 * @param holds the locks and permits that it holds
 */
public record ThreadState(
    String thread,
    Status status,
    @Nullable Place place,
    @Nullable String waitsFor,
    @Nullable String heldBy,
    List<String> holds) {
  /** Whether a thread can move, and why not. */
  public enum Status {
    NOT_STARTED,
    RUNNING,
    BLOCKED,
    SPINNING,
    /** Held by the grader. */
    PAUSED,
    FINISHED
  }
}
