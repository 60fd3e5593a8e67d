package synclab.problems.fifosemaphore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Specification;

/** A semaphore that one thread uses at a time. Its state is the number of free permits. */
final class PermitSpecification extends Specification<Integer, Operation> {
  @Override
  protected @Nullable Effect<Integer> apply(Integer permits, Operation operation) {
    return switch (operation) {
      case ACQUIRE -> permits == 0 ? null : new Effect<>(permits - 1, null);
      case RELEASE -> new Effect<>(permits + 1, null);
      case TRY_ACQUIRE -> permits == 0 ? new Effect<>(0, false) : new Effect<>(permits - 1, true);
    };
  }

  @Override
  protected String explain(
      Operation operation, @Nullable Object result, List<@Nullable Object> allowed) {
    boolean refused = Boolean.FALSE.equals(result);
    return operation
        + (refused ? " returned false" : " got a permit")
        + " although, in every order that fits the calls so far, "
        + (refused ? "a permit was free and nobody waited." : "none was free.");
  }
}
