package synclab.problems.smokers;

import java.util.List;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.problems.shared.LongHaul;

/** The cigarette smokers: two ingredients on the table are for the one smoker who has the third. */
public final class SmokersProblem implements Problem<SmokersProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void put(int ingredient);

    void smoke(int has, Runnable roll);
  }

  static final Rule RIGHT_SMOKER =
      Rule.required(
          "right-smoker",
          "Each round has exactly one roll: after both of its puts have begun, by the smoker who has the third ingredient. A call of smoke returns only after its own roll has ended.",
          "what told this smoker that both of the other ingredients were there, and was it about this round?");

  @Override
  public String id() {
    return "smokers";
  }

  @Override
  public String title() {
    return "The cigarette smokers";
  }

  @Override
  public int order() {
    return 50;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Smokers");
  }

  @Override
  public List<Rule> rules() {
    return List.of(RIGHT_SMOKER);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(
        Scenario.core(
            "1 round with only the smoker who is picked", rules(), SmokersProblem::onlyThePicked),
        Scenario.core("1 round", rules(), run -> rounds(run, 1)),
        Scenario.core("2 rounds", rules(), run -> rounds(run, 2)),
        Scenario.large("3 rounds", rules(), run -> rounds(run, 3)),
        Scenario.sampled("4 to 8 rounds", rules(), run -> rounds(run, 4 + run.choose(5))),
        Scenario.sampled(
            "3 to 6 rounds in a row for one smoker", rules(), SmokersProblem::favourite),
        Scenario.sampled(
            "2 to 5 rounds with smokers who come late", rules(), SmokersProblem::latecomers),
        Scenario.sampled(LongHaul.CALLS + " rounds", rules(), run -> rounds(run, LongHaul.CALLS)));
  }

  private static void rounds(Run<Calls> run, int rounds) {
    Parlour parlour = new Parlour(run, rounds);
    parlour.addAgent(Parlour.ANYBODY);
    parlour.addSmokersExcept(Parlour.ANYBODY);
    parlour.close();
  }

  /**
   * The one way for every call to return. A solution may rely on the other smokers, so they come if
   * they are needed.
   */
  private static void onlyThePicked(Run<Calls> run) {
    int picked = run.choose(3);
    Parlour parlour = new Parlour(run, 1);
    Actor agent = parlour.addAgent(picked);
    Actor smoker = parlour.addSmoker(picked, 1);
    run.settle();
    if (agent.done() && smoker.done()) {
      run.finish();
    } else {
      parlour.addSmokersExcept(picked);
      parlour.close();
    }
  }

  private static void favourite(Run<Calls> run) {
    Parlour parlour = new Parlour(run, 3 + run.choose(4));
    parlour.addAgent(run.choose(3));
    parlour.addSmokersExcept(Parlour.ANYBODY);
    parlour.close();
  }

  private static void latecomers(Run<Calls> run) {
    int rounds = 2 + run.choose(4);
    int first = run.choose(3);
    Parlour parlour = new Parlour(run, rounds);
    parlour.addAgent(Parlour.ANYBODY);
    for (int i = 0; i < 3; i++) {
      run.settle();
      parlour.addSmoker((first + i) % 3, rounds + 1);
    }
    parlour.close();
  }
}
