package synclab.harness.problem;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an object does when it is called by one thread at a time: the yardstick of a {@link
 * History}.
 *
 * <p>States, operations and results are immutable values: numbers, booleans, strings, enum
 * constants, and lists, sets, maps and records of those. An instance remembers the work done for
 * earlier runs, so create it once, in {@link Problem#scenarios}, and share it between runs.
 *
 * @param <Q> the object's state
 * @param <O> an operation with its arguments; its {@code toString} reads like a call: "enqueue(3)"
 */
public abstract class Specification<Q, O> {
  final transient Transitions<Q, O> transitions = new Transitions<>();

  protected Specification() {}

  /** The state after an operation, and what it returns: null for a {@code void} method. */
  public record Effect<Q>(Q state, @Nullable Object result) {}

  /** What {@code operation} does in {@code state}, or null if it must wait for another state. */
  protected abstract @Nullable Effect<Q> apply(Q state, O operation);

  /**
   * Says why a call cannot have returned {@code result}.
   *
   * @param allowed the results that would have fitted; empty if the call had to wait
   */
  protected String explain(O operation, @Nullable Object result, List<@Nullable Object> allowed) {
    if (allowed.isEmpty()) {
      return operation
          + " returned"
          + (result == null ? "" : " " + result)
          + ", but in every order that fits the calls so far it had to wait.";
    }
    String results =
        allowed.stream().map(value -> String.valueOf(value)).collect(Collectors.joining(" or "));
    return operation
        + " returned "
        + result
        + ", but in every order that fits the calls so far it returns "
        + results
        + ".";
  }
}
