package synclab.problems.producerconsumer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Specification;

/** A bounded first-in, first-out queue that one thread uses at a time. */
final class QueueSpecification extends Specification<QueueSpecification.Contents, Operation> {
  /** The items in the queue, oldest first. */
  record Contents(int capacity, List<Integer> items) {
    boolean full() {
      return items.size() == capacity;
    }

    Contents with(int item) {
      List<Integer> more = new ArrayList<>(items);
      more.add(item);
      return new Contents(capacity, more);
    }

    Contents withoutOldest() {
      return new Contents(capacity, new ArrayList<>(items.subList(1, items.size())));
    }
  }

  @Override
  protected @Nullable Effect<Contents> apply(Contents queue, Operation operation) {
    List<Integer> items = queue.items();
    return switch (operation.kind()) {
      case ENQUEUE -> queue.full() ? null : new Effect<>(queue.with(operation.item()), null);
      case DEQUEUE -> items.isEmpty() ? null : new Effect<>(queue.withoutOldest(), items.get(0));
      case SIZE -> new Effect<>(queue, items.size());
      case TRY_ENQUEUE ->
          queue.full()
              ? new Effect<>(queue, false)
              : new Effect<>(queue.with(operation.item()), true);
      case TRY_DEQUEUE ->
          items.isEmpty()
              ? new Effect<>(queue, null)
              : new Effect<>(queue.withoutOldest(), items.get(0));
    };
  }

  @Override
  protected String explain(
      Operation operation, @Nullable Object result, List<@Nullable Object> allowed) {
    String although =
        operation
            + " returned"
            + (operation.kind() == Operation.Kind.ENQUEUE ? "" : " " + result)
            + " although, in every order that fits the calls so far, the queue ";
    return switch (operation.kind()) {
      case ENQUEUE -> although + "was full.";
      case TRY_ENQUEUE -> although + (Boolean.TRUE.equals(result) ? "was full." : "had room.");
      case SIZE -> although + "had size " + either(allowed) + ".";
      case DEQUEUE, TRY_DEQUEUE ->
          although
              + (either(allowed).isEmpty()
                  ? "was empty."
                  : "had " + either(allowed) + " at its head.");
    };
  }

  private static String either(List<@Nullable Object> values) {
    return values.stream()
        .filter(Objects::nonNull)
        .map(value -> String.valueOf(value))
        .collect(Collectors.joining(" or "));
  }
}
