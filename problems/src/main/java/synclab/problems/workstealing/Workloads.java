package synclab.problems.workstealing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Workload;
import synclab.problems.workstealing.WorkStealingProblem.Calls;

/**
 * For Lincheck. A steal may give up in a race, which no sequential deque does. So the workloads on
 * order steal until they succeed, and the others compare only the tasks taken in all.
 */
final class Workloads {
  private static final int CAPACITY = 2;
  private static final Call<Tally> POP = Call.of("pop()", tally -> tally.deque.pop());
  private static final Call<Tally> INSIST = Call.of("steal() until it succeeds", Tally::insist);
  private static final Call<Tally> POP_AND_COUNT = Call.run("pop()", Tally::pop);
  private static final Call<Tally> STEAL_AND_COUNT = Call.run("steal()", Tally::steal);
  private static final Call<Tally> ALL_TAKEN =
      Call.of("pop the rest, and list all that were taken", Tally::allTaken);

  private Workloads() {}

  static List<Workload<Calls, ?>> all() {
    return List.of(
        deque("a race for the last tasks", WorkStealingProblem.EXACTLY_ONCE)
            .obstructionFree(WorkStealingProblem.THIEVES_NEVER_WAIT)
            .before(push(1), push(2))
            .thread(POP_AND_COUNT, POP_AND_COUNT)
            .thread(STEAL_AND_COUNT, STEAL_AND_COUNT)
            .after(ALL_TAKEN),
        deque("a steal while the deque wraps or grows", WorkStealingProblem.EXACTLY_ONCE)
            .before(push(1))
            .thread(push(2), push(3))
            .thread(STEAL_AND_COUNT, STEAL_AND_COUNT)
            .after(ALL_TAKEN),
        deque("an owner and 2 thieves", WorkStealingProblem.ORDER)
            .before(push(1), push(2), push(3))
            .thread(POP, push(4))
            .thread(INSIST)
            .thread(INSIST)
            .after(POP, POP));
  }

  private static Workload<Calls, Tally> deque(String name, Rule rule) {
    return Workload.<Calls>of(name, rule, PlainDeque::new, CAPACITY).through(Tally::new);
  }

  private static Call<Tally> push(int task) {
    return Call.run("push(" + task + ")", tally -> tally.deque.push(task));
  }

  /** What the owner and one thief have taken. */
  private static final class Tally {
    final Calls deque;
    private final List<Integer> popped = new ArrayList<>();
    private final List<Integer> stolen = new ArrayList<>();

    Tally(Calls deque) {
      this.deque = deque;
    }

    void pop() {
      keep(deque.pop(), popped);
    }

    void steal() {
      keep(deque.steal(), stolen);
    }

    int insist() {
      Integer task = deque.steal();
      while (task == null) {
        task = deque.steal();
      }
      return task;
    }

    List<Integer> allTaken() {
      for (int i = 0; i <= CAPACITY + 1; i++) {
        pop();
      }
      return Stream.concat(popped.stream(), stolen.stream()).sorted().toList();
    }

    private static void keep(@Nullable Integer task, List<Integer> tasks) {
      if (task != null) {
        tasks.add(task);
      }
    }
  }

  private static final class PlainDeque implements Calls {
    private final Deque<Integer> tasks = new ArrayDeque<>();

    @Override
    public void push(int task) {
      tasks.addLast(task);
    }

    @Override
    public @Nullable Integer pop() {
      return tasks.pollLast();
    }

    @Override
    public @Nullable Integer steal() {
      return tasks.pollFirst();
    }
  }
}
