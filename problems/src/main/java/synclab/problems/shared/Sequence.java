package synclab.problems.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Specification;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;

/** An unbounded sequence of items, oldest first: the yardstick of the queues and the deque. */
public final class Sequence extends Specification<List<Integer>, Sequence.Operation> {
  /** What a method does. */
  public enum Action {
    ADD,
    /** Removes the oldest item, and waits for one. */
    AWAIT_OLDEST,
    /** Removes the oldest item, or returns null. */
    REMOVE_OLDEST,
    /** Removes the newest item, or returns null. */
    REMOVE_NEWEST
  }

  /** A call of the solution's {@code method}. Only {@link Action#ADD} has an item. */
  public record Operation(String method, Action action, @Nullable Integer item) {
    public static Operation add(String method, int item) {
      return new Operation(method, Action.ADD, item);
    }

    public static Operation remove(String method, Action action) {
      return new Operation(method, action, null);
    }

    @Override
    public String toString() {
      return method + "(" + (item == null ? "" : item) + ")";
    }
  }

  /** Draws the items as a chain. */
  public static Group draw(String title, List<Integer> items) {
    return new Group(
        title,
        Layout.CHAIN,
        items.stream()
            .map(item -> new Item(Figure.BOX, item.toString(), "", Tone.ACTIVE))
            .toList());
  }

  @Override
  protected @Nullable Effect<List<Integer>> apply(List<Integer> items, Operation call) {
    if (call.action() == Action.ADD) {
      return new Effect<>(
          Stream.concat(items.stream(), Stream.of(Objects.requireNonNull(call.item()))).toList(),
          null);
    }
    if (items.isEmpty()) {
      return call.action() == Action.AWAIT_OLDEST ? null : new Effect<>(items, null);
    }
    List<Integer> rest = new ArrayList<>(items);
    Integer removed = rest.remove(call.action() == Action.REMOVE_NEWEST ? rest.size() - 1 : 0);
    return new Effect<>(List.copyOf(rest), removed);
  }
}
