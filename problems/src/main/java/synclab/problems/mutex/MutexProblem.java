package synclab.problems.mutex;

import java.util.List;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Features;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;

/** The problem {@code mutex}. */
public final class MutexProblem implements Problem<MutexProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void lock();

    void unlock();
  }

  static final Rule EXCLUSION =
      Rule.required(
          "exclusion",
          "At most one thread holds the lock, from the return of its lock to the call of its unlock.",
          "which single atomic step decides who gets the lock?");
  static final Rule ATOMICS_ONLY =
      Rule.required(
          "atomics-only",
          "The lock is built from atomics and volatile fields: no monitor, and no lock, semaphore or queue of the JDK.",
          "how would you get the same effect from getAndSet, compareAndSet or getAndIncrement?");
  static final Rule BOUNDED_WAITING =
      Rule.advisory(
          "bounded-waiting",
          "While a call of lock is waiting, no other thread takes the lock more than once.",
          "what records that this thread came first?");

  private static final List<Rule> BASIC = List.of(EXCLUSION, ATOMICS_ONLY);
  private static final List<Rule> ALL = List.of(EXCLUSION, ATOMICS_ONLY, BOUNDED_WAITING);

  @Override
  public String id() {
    return "mutex";
  }

  @Override
  public String title() {
    return "A lock from atomics";
  }

  @Override
  public int order() {
    return 110;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Mutex").orConstructor(int.class);
  }

  @Override
  public List<Rule> rules() {
    return ALL;
  }

  /** Leaves out {@code no-busy-wait}: spinning is how such a lock waits. */
  @Override
  public List<Rule> allRules() {
    return Problem.super.allRules().stream()
        .filter(rule -> !rule.equals(Rule.NO_BUSY_WAIT))
        .toList();
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(
        Scenario.core("2 threads that lock once", BASIC, run -> contend(run, features, 2, 1)),
        Scenario.core("a waiter and 1 rival", ALL, run -> overtake(run, features, 1)),
        Scenario.core("2 threads that lock twice", BASIC, run -> contend(run, features, 2, 2)),
        Scenario.core("3 threads that lock once", BASIC, run -> contend(run, features, 3, 1)),
        Scenario.large("a waiter and 2 rivals", ALL, run -> overtake(run, features, 2)),
        Scenario.sampled(
            "4 threads that lock 3 times", BASIC, run -> contend(run, features, 4, 3)));
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return Workloads.all(features);
  }

  private static void contend(Run<Calls> run, Features features, int threads, int visits) {
    Section section = new Section(run, features, threads);
    for (int i = 0; i < threads; i++) {
      run.start(
          "thread",
          () -> {
            for (int visit = 0; visit < visits; visit++) {
              section.enter();
              run.step();
              section.leave();
            }
          });
    }
    run.finish();
  }

  /** One rival holds the lock until the waiter is waiting. Then every rival comes back for more. */
  private static void overtake(Run<Calls> run, Features features, int rivals) {
    Section section = new Section(run, features, rivals + 1);
    Gate firstVisit = new Gate(run);
    for (int i = 0; i < rivals; i++) {
      run.start("rival", () -> section.keepComingBack(firstVisit));
    }
    run.settle();
    Actor waiter = run.startNamed("the waiter", section::visitPatiently);
    run.settle();
    boolean waited = !waiter.done();
    section.startCountingTurns(waited);
    firstVisit.open();
    run.finish();
    if (waited) {
      run.worked();
    }
  }
}
