package synclab.harness.problem;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a {@link Workload}.
 *
 * @param text how a report shows it: {@code enqueue(1)}
 * @param action makes the call; results are compared with {@code equals}
 */
public record Call<T>(String text, Function<T, ? extends @Nullable Object> action) {
  /** An operation with a result. */
  public static <T> Call<T> of(String text, Function<T, ? extends @Nullable Object> action) {
    return new Call<>(text, action);
  }

  /** An operation without a result. */
  public static <T> Call<T> run(String text, Consumer<T> action) {
    return new Call<>(
        text,
        target -> {
          action.accept(target);
          return Void.TYPE;
        });
  }
}
