package synclab.problems.barrier;

import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Phaser;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.problems.shared.LongHaul;

/** The reusable barrier: nobody leaves a round before everybody has reached it. */
public final class BarrierProblem implements Problem<BarrierProblem.Calls> {
  /** The method of a solution. */
  public interface Calls {
    void await();
  }

  static final Rule TOGETHER =
      Rule.required(
          "together",
          "No thread returns from its k-th call before every thread has begun its k-th call.",
          "what let this thread through, and was that meant for this round?");
  static final Rule OWN_WORK = Rule.ownWork("CyclicBarrier or Phaser");

  /** A number of parties that no helper has by chance. */
  private static final int PROBE = 7;

  @Override
  public String id() {
    return "barrier";
  }

  @Override
  public String title() {
    return "The reusable barrier";
  }

  @Override
  public int order() {
    return 10;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Barrier", int.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(TOGETHER, OWN_WORK);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Rule> together = List.of(TOGETHER);
    return List.of(
        Scenario.core(
            "2 or 3 parties who arrive one by one",
            together,
            run -> oneByOne(run, 2 + run.choose(2), 1)),
        Scenario.core("1 party for 3 rounds", together, run -> rounds(run, 1, 3)),
        Scenario.core("2 parties for 4 rounds", together, run -> rounds(run, 2, 4)),
        Scenario.core("3 parties for 2 rounds", together, run -> rounds(run, 3, 2)),
        Scenario.large("4 parties for 3 rounds", together, run -> rounds(run, 4, 3)),
        Scenario.sampled(
            "2 to 6 parties for up to 8 rounds",
            together,
            run -> rounds(run, 2 + run.choose(5), 1 + run.choose(8))),
        Scenario.sampled(
            "7 parties who arrive one by one, for 2 rounds", rules(), BarrierProblem::probe),
        Scenario.sampled(
            "2 parties for " + LongHaul.CALLS + " rounds",
            together,
            run -> rounds(run, 2, LongHaul.CALLS)));
  }

  private static void rounds(Run<Calls> run, int parties, int rounds) {
    Meeting meeting = new Meeting(run, parties, rounds);
    for (int i = 0; i < parties; i++) {
      meeting.addParty();
    }
    run.finish();
  }

  private static void oneByOne(Run<Calls> run, int parties, int rounds) {
    Meeting meeting = new Meeting(run, parties, rounds);
    for (int i = 1; i < parties; i++) {
      meeting.addParty();
      meeting.settle();
    }
    meeting.addParty();
    run.finish();
  }

  /** A phaser that is built without arguments gets its parties by registering them. */
  private static void probe(Run<Calls> run) {
    run.forbid(
        OWN_WORK,
        use ->
            (use.is(CyclicBarrier.class) || use.is(Phaser.class))
                && (use.arguments().isEmpty() || use.arguments().contains(PROBE)));
    oneByOne(run, PROBE, 2);
  }
}
