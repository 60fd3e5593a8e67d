package synclab.problems.rcu;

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
import synclab.problems.shared.Stages;

/** The problem {@code rcu}. */
public final class RcuProblem implements Problem<RcuProblem.Calls> {
  /** The methods of a solution. Its constructor takes the number of readers. */
  public interface Calls {
    void readLock(int reader);

    void readUnlock(int reader);

    void synchronize();
  }

  static final Rule GRACE_PERIOD =
      Rule.required(
          "grace-period",
          "synchronize outlasts every section that began before it was called, so nothing retired is read.",
          "where had this reader announced itself, and did the writer look there?");
  static final Rule WRITERS_FINISH =
      Rule.required(
          "writers-finish",
          "synchronize returns although later readers keep relieving each other.",
          "how could the writer tell the readers that came before it from those that came after?");
  static final Rule READERS_NEVER_WAIT =
      Rule.required(
          "readers-never-wait",
          "readLock and readUnlock finish while a writer waits, and while any other thread is frozen.",
          "what does this reader need from another thread, and could it do without?");

  private static final int HANDOVERS = 8;
  private static final List<Rule> SAFETY = List.of(GRACE_PERIOD);
  private static final List<Rule> READERS = List.of(GRACE_PERIOD, READERS_NEVER_WAIT);

  @Override
  public String id() {
    return "rcu";
  }

  @Override
  public String title() {
    return "Read-copy-update";
  }

  @Override
  public int order() {
    return 150;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Rcu", int.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(GRACE_PERIOD, WRITERS_FINISH, READERS_NEVER_WAIT);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(
        Scenario.core("a reader and a writer, twice each", SAFETY, run -> mixed(run, 1, 2, 1, 2)),
        Scenario.core("a reader beside a waiting writer", READERS, RcuProblem::besideWaitingWriter),
        Scenario.core("a reader beside a frozen writer", READERS, RcuProblem::besideFrozenWriter),
        Scenario.core("a reader beside a frozen reader", READERS, RcuProblem::besideFrozenReader),
        Scenario.core("a reader and 2 writers", SAFETY, run -> mixed(run, 1, 1, 2, 1)),
        Scenario.core("2 readers and a writer", SAFETY, run -> mixed(run, 2, 1, 1, 1)),
        Scenario.core(
            "a relay of readers", List.of(GRACE_PERIOD, WRITERS_FINISH), RcuProblem::relay),
        Scenario.large("2 readers and a writer, twice each", SAFETY, run -> mixed(run, 2, 2, 1, 2)),
        Scenario.sampled(
            "3 readers and 2 writers, 3 times each", SAFETY, run -> mixed(run, 3, 3, 2, 3)));
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return Workloads.all();
  }

  private static void mixed(Run<Calls> run, int readers, int reads, int writers, int writes) {
    GrowingArray array = new GrowingArray(run, readers);
    for (int reader = 0; reader < readers; reader++) {
      array.startReader(reader, reads);
    }
    for (int i = 0; i < writers; i++) {
      array.startWriter(writes);
    }
    run.finish();
  }

  private static void besideWaitingWriter(Run<Calls> run) {
    GrowingArray array = new GrowingArray(run, 2);
    Gate early = array.startPausedReader(0);
    run.settle();
    Actor writer = array.startWriter(1);
    Actor reader = array.startReader(1, 2);
    Stages.expectDone(
        run, READERS_NEVER_WAIT, "behind a writer, or behind another reader's section", reader);
    boolean waited = !writer.done();
    early.open();
    run.finish();
    if (waited) {
      run.worked();
    }
  }

  private static void besideFrozenWriter(Run<Calls> run) {
    GrowingArray array = new GrowingArray(run, 1);
    Stages.freeze(run, READERS_NEVER_WAIT, array.startWriter(1), array.startReader(0, 2));
  }

  private static void besideFrozenReader(Run<Calls> run) {
    GrowingArray array = new GrowingArray(run, 2);
    Stages.freeze(run, READERS_NEVER_WAIT, array.startReader(0, 1), array.startReader(1, 1));
  }

  /** Two readers take turns, so that one is always inside. The program settles after each move. */
  private static void relay(Run<Calls> run) {
    GrowingArray array = new GrowingArray(run, 2);
    array.startRelay();
    array.send(0, true);
    Actor writer = array.startWriter(1);
    run.settle();
    for (int handover = 0; handover < HANDOVERS && !writer.done(); handover++) {
      array.send((handover + 1) % 2, true);
      array.send(handover % 2, false);
    }
    if (!writer.done()) {
      run.fail(
          WRITERS_FINISH,
          "Every reader that came before synchronize has long left, but after "
              + HANDOVERS
              + " later sections the writer still waits.");
    }
    array.endRelay();
    run.finish();
  }
}
