package synclab.harness.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final Rule RULE = Rule.required("linearizable", "", "");
  private static final int CAPACITY = 2;
  private static final int OPEN = Integer.MAX_VALUE;

  private enum Kind {
    PUSH,
    POP,
    SIZE
  }

  private record Op(Kind kind, int item) {}

  /** A bounded stack whose calls wait for room or for an item. */
  private static final class Stack extends Specification<List<Integer>, Op> {
    @Override
    protected Effect<List<Integer>> apply(List<Integer> items, Op op) {
      int size = items.size();
      return switch (op.kind()) {
        case PUSH ->
            size == CAPACITY
                ? null
                : new Effect<>(Stream.concat(items.stream(), Stream.of(op.item())).toList(), null);
        case POP ->
            size == 0 ? null : new Effect<>(items.subList(0, size - 1), items.get(size - 1));
        case SIZE -> new Effect<>(items, size);
      };
    }
  }

  private static final class Call {
    Op op;
    long ticket;
    int began;
    int ended = OPEN;
    Object result;
  }

  private static final Op POP = new Op(Kind.POP, 0);

  private final Stack stack = new Stack();
  private final List<String> failures = new ArrayList<>();
  private int steps;

  @Test
  void aWithdrawnCallLeavesNoTrace() {
    History<List<Integer>, Op> history = history();
    history.end(history.begin(new Op(Kind.PUSH, 7)), null);
    history.withdraw(history.begin(POP));
    history.end(history.begin(POP), 7);
    assertThat(failures).isEmpty();
  }

  @Test
  void aCallThatOthersHaveSeenCannotBeWithdrawn() {
    History<List<Integer>, Op> history = history();
    long push = history.begin(new Op(Kind.PUSH, 7));
    history.end(history.begin(POP), 7);
    history.withdraw(push);
    assertThat(failures).singleElement().asString().contains("gave up");
  }

  @Test
  void agreesWithTryingEveryOrder() {
    Random random = new Random(1);
    int rejected = 0;
    int longAccepted = 0;
    for (int round = 0; round < 20_000; round++) {
      History<List<Integer>, Op> history = history();
      List<Call> calls = new ArrayList<>();
      List<Call> open = new ArrayList<>();
      for (int time = 0; time < 12 && !history.broken(); time++) {
        if (open.isEmpty() || (open.size() < 4 && random.nextInt(3) > 0)) {
          Call call = new Call();
          Kind kind = Kind.values()[random.nextInt(3)];
          call.op = new Op(kind, kind == Kind.PUSH ? 1 + random.nextInt(2) : 0);
          call.began = time;
          call.ticket = history.begin(call.op);
          calls.add(call);
          open.add(call);
        } else {
          Call call = open.remove(random.nextInt(open.size()));
          call.ended = time;
          call.result = call.op.kind() == Kind.PUSH ? null : random.nextInt(3);
          history.end(call.ticket, call.result);
          assertThat(history.broken())
              .as("round %d", round)
              .isEqualTo(!linearizable(List.of(), calls));
        }
      }
      rejected += history.broken() ? 1 : 0;
      longAccepted += history.broken() ? 0 : 1;
    }
    assertThat(failures).hasSize(rejected);
    assertThat(Math.min(rejected, longAccepted)).isGreaterThan(500);
  }

  @Test
  void equalSituationsHaveEqualFingerprintsHoweverTheyCameAbout() {
    Situation<List<Integer>, Op> empty = Situation.of(List.of());
    assertThat(call(call(empty, push(1)), POP).fingerprint())
        .isEqualTo(call(call(empty, POP), push(1)).fingerprint());
    Situation<List<Integer>, Op> pushed =
        call(empty, push(1)).afterReturn(empty.freeTicket(push(1)), null);
    assertThat(pushed.fingerprint())
        .isEqualTo(Situation.of(List.of(1)).fingerprint())
        .isNotEqualTo(Situation.of(List.of(2)).fingerprint());
    assertThat(call(pushed, POP).afterReturn(pushed.freeTicket(POP), 1).fingerprint())
        .isEqualTo(empty.fingerprint());
    assertThat(call(empty, POP).fingerprint()).isNotEqualTo(empty.fingerprint());
  }

  @Test
  void saysWhatWouldHaveFittedAndThenJudgesNoMore() {
    History<List<Integer>, Op> history = history();
    long first = history.begin(push(1));
    history.end(history.begin(push(2)), null);
    history.end(first, null);
    history.end(history.begin(POP), 7);
    history.end(history.begin(POP), 8);
    assertThat(failures)
        .containsExactly(
            POP + " returned 7, but in every order that fits the calls so far it returns 1 or 2.");
    assertThat(steps).isEqualTo(4);
  }

  @Test
  void saysWhenACallHadToWait() {
    History<List<Integer>, Op> history = history();
    history.end(history.beginAtOnce(POP), 0);
    assertThat(failures).singleElement().asString().endsWith("it had to wait.");
    assertThat(steps).isZero();
  }

  @Test
  void staysRightAfterItsMemoryHasFilledUp() {
    History<List<Integer>, Op> history = history();
    for (int item = 0; item < 30_000; item++) {
      history.end(history.begin(push(item)), null);
      history.end(history.begin(POP), item);
    }
    assertThat(history.broken()).isFalse();
    history.end(history.begin(POP), 1);
    assertThat(history.broken()).isTrue();
  }

  @Test
  void refusesAStateThatIsNoValue() {
    assertThatThrownBy(() -> Situation.of(new int[0])).hasMessageContaining("not on [I");
  }

  private boolean linearizable(List<Integer> state, List<Call> left) {
    int firstReturn = left.stream().mapToInt(call -> call.ended).min().orElse(OPEN);
    if (firstReturn == OPEN) {
      return true;
    }
    for (Call next : left) {
      Specification.Effect<List<Integer>> effect =
          next.began < firstReturn ? stack.apply(state, next.op) : null;
      if (effect != null
          && (next.ended == OPEN || Objects.equals(effect.result(), next.result))
          && linearizable(effect.state(), left.stream().filter(call -> call != next).toList())) {
        return true;
      }
    }
    return false;
  }

  private Situation<List<Integer>, Op> call(Situation<List<Integer>, Op> from, Op op) {
    return from.afterCall(from.freeTicket(op), op, stack);
  }

  private static Op push(int item) {
    return new Op(Kind.PUSH, item);
  }

  private History<List<Integer>, Op> history() {
    Run<?> run =
        (Run<?>)
            Proxy.newProxyInstance(
                Run.class.getClassLoader(),
                new Class<?>[] {Run.class},
                (proxy, method, arguments) -> {
                  switch (method.getName()) {
                    case "step" -> steps++;
                    case "fail" -> failures.add((String) arguments[1]);
                    default -> throw new AssertionError(method);
                  }
                  return null;
                });
    return new History<>(run, RULE, stack, List.of());
  }
}
