package synclab.problems.workstealing;

import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Use;
import synclab.harness.problem.Workload;
import synclab.problems.shared.Sequence;
import synclab.problems.shared.Stages;

/** The problem {@code work-stealing}. */
public final class WorkStealingProblem implements Problem<WorkStealingProblem.Calls> {
  /** The methods of a solution. Its constructor takes the initial capacity. */
  public interface Calls {
    void push(int task);

    @Nullable Integer pop();

    @Nullable Integer steal();
  }

  static final Rule EXACTLY_ONCE =
      Rule.required(
          "exactly-once",
          "Each pushed task is returned by exactly one pop or steal.",
          "when the owner and a thief both reach for this task, which single step picks the winner?");
  static final Rule ORDER =
      Rule.required(
          "order",
          "pop takes the newest task and steal the oldest; null means empty, or that a steal lost a race.",
          "which end does each call use, and at which step does it take effect?");
  static final Rule OWNER_NEVER_WAITS =
      Rule.required(
          "owner-never-waits",
          "With a thief frozen at any step, the owner's push and pop finish.",
          "what does the frozen thief hold that the owner needs?");
  static final Rule THIEVES_NEVER_WAIT =
      Rule.advisory(
          "thieves-never-wait",
          "steal finishes while the owner or another thief is frozen.",
          "what could this thief do instead of waiting for the other thread?");
  static final Rule OWN_WORK = Rule.ownWork("ConcurrentLinkedDeque");

  static final Predicate<Use> JDK_DEQUE = Stages.anyOf(ConcurrentLinkedDeque.class);

  private static final List<Rule> BASIC = List.of(EXACTLY_ONCE, ORDER, OWN_WORK);
  private static final List<Rule> ALL =
      List.of(EXACTLY_ONCE, ORDER, OWNER_NEVER_WAITS, THIEVES_NEVER_WAIT, OWN_WORK);

  @Override
  public String id() {
    return "work-stealing";
  }

  @Override
  public String title() {
    return "The work-stealing deque";
  }

  @Override
  public int order() {
    return 190;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "WorkStealingDeque", int.class);
  }

  @Override
  public List<Rule> rules() {
    return ALL;
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    Sequence deque = new Sequence();
    return List.of(
        Scenario.core(
            "an owner and a thief that take turns", BASIC, run -> new Desk(run, deque).takeTurns()),
        Scenario.core(
            "a race for the last task", BASIC, run -> new Desk(run, deque).race("+-+", 1, 1)),
        Scenario.core(
            "a thief that steals twice", BASIC, run -> new Desk(run, deque).race("++--", 1, 2)),
        Scenario.core(
            "a steal while the deque wraps or grows",
            BASIC,
            run -> new Desk(run, deque).race("++++", 1, 2)),
        Scenario.core(
            "an owner and 2 thieves", BASIC, run -> new Desk(run, deque).race("++-", 2, 1)),
        Scenario.core(
            "an owner beside a frozen thief",
            ALL,
            run -> new Desk(run, deque).freezeThief("+-+++--")),
        Scenario.core(
            "a thief beside a frozen owner", ALL, run -> new Desk(run, deque).freezeOwner("++-")),
        Scenario.large(
            "2 thieves that steal twice", BASIC, run -> new Desk(run, deque).race("+++-", 2, 2)),
        Scenario.sampled(
            "8 tasks and 3 thieves",
            BASIC,
            run -> new Desk(run, deque).race("++-+++-+--++-", 3, 2)));
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return Workloads.all();
  }
}
