package synclab.problems.philosophers;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;
import synclab.problems.shared.LongHaul;

/** The dining philosophers: each needs the two forks that it shares with its neighbours. */
public final class PhilosophersProblem implements Problem<PhilosophersProblem.Calls> {
  /** The method of a solution. */
  public interface Calls {
    void wantsToEat(
        int philosopher,
        Runnable pickLeftFork,
        Runnable pickRightFork,
        Runnable eat,
        Runnable putLeftFork,
        Runnable putRightFork);
  }

  static final Rule FORKS =
      Rule.required(
          "forks",
          "A fork is in one hand at a time, from the start of its pick to the end of its put. Each call eats exactly once, holding both forks, and has put both down when it returns.",
          "what protects this fork from the start of its pick to the end of its put?");
  static final Rule PARALLEL_MEALS =
      Rule.required(
          "parallel-meals",
          "While one philosopher eats, another who is no neighbour can finish a meal.",
          "these two share no fork, so what does the one who eats hold that the other needs?");
  static final Rule NO_STARVATION =
      Rule.advisory(
          "no-starvation",
          "A waiting philosopher can get in although the two neighbours keep relieving each other.",
          "what makes a neighbour who has just eaten stand back for one who has waited longer?");

  /** The indexes of the two constructors in the shape. */
  private static final int WITH_SEATS = 0;

  private static final int WITHOUT_ARGUMENTS = 1;

  @Override
  public String id() {
    return "philosophers";
  }

  @Override
  public String title() {
    return "The dining philosophers";
  }

  @Override
  public int order() {
    return 30;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "DiningPhilosophers", int.class).orConstructor();
  }

  @Override
  public List<Rule> rules() {
    return List.of(FORKS, PARALLEL_MEALS, NO_STARVATION);
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return LincheckWorkloads.all(features);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    boolean anySize = features.hasConstructor(WITH_SEATS);
    Dinners dinners = new Dinners(anySize);
    List<Rule> forks = List.of(FORKS);
    List<Rule> both = List.of(FORKS, PARALLEL_MEALS);
    List<Scenario<Calls>> all = new ArrayList<>();
    all.add(Scenario.core("1 philosopher alone, in each seat", forks, dinners::alone));
    all.add(Scenario.core("a philosopher who waits for either neighbour", forks, dinners::waiting));
    all.add(
        Scenario.core("2 neighbours with 2 meals each", forks, run -> dinners.neighbours(run, 2)));
    if (anySize) {
      all.add(
          Scenario.core(
              "3 philosophers with a meal each", forks, run -> dinners.everybody(run, 3, 1)));
    }
    all.add(
        Scenario.core(
            "a meal beside a paused one, for every pair of non-neighbours",
            both,
            dinners::everyPair));
    all.add(
        Scenario.core(
            "5 philosophers with a meal each", forks, run -> dinners.everybody(run, 5, 1)));
    if (anySize) {
      all.add(
          Scenario.large(
              "3 philosophers with 2 meals each", forks, run -> dinners.everybody(run, 3, 2)));
    }
    all.add(
        Scenario.sampled(
            (anySize ? "3 to 7" : "5") + " philosophers who are all hungry",
            forks,
            dinners::fullTable));
    all.add(
        Scenario.sampled(
            (anySize ? "3 to 7" : "5") + " philosophers with up to 5 meals each",
            both,
            dinners::unequalAppetites));
    all.add(
        Scenario.sampled(
            "2 neighbours with " + LongHaul.CALLS + " meals each",
            forks,
            run -> dinners.neighbours(run, LongHaul.CALLS)));
    if (anySize && features.hasConstructor(WITHOUT_ARGUMENTS)) {
      all.add(
          Scenario.sampled(
              "a table built without arguments", both, new Dinners(false)::unequalAppetites));
    }
    all.add(
        Scenario.someSchedule(
            "philosopher 0 between neighbours who relieve each other",
            NO_STARVATION,
            run -> dinners.relay(run, 0)));
    all.add(
        Scenario.someSchedule(
            "philosopher 3 between neighbours who relieve each other",
            NO_STARVATION,
            run -> dinners.relay(run, 3)));
    return List.copyOf(all);
  }
}
