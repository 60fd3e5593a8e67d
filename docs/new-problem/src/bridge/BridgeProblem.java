package bridge;

import java.util.List;
import synclab.harness.problem.Features;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;

/** The one-lane bridge: cars may share it only if they drive the same way. */
public final class BridgeProblem implements Problem<Bridge> {
  static final Rule ONE_WAY =
      Rule.required(
          "one-way",
          "Each car drives once, inside its call, and never meets an oncoming car.",
          "between this car's look at the bridge and its entry, who else can enter?");
  static final Rule CONVOY =
      Rule.required(
          "convoy",
          "A car need not wait for one that drives the same way.",
          "what does a car hold while it drives?");

  @Override
  public String id() {
    return "bridge";
  }

  @Override
  public String title() {
    return "The one-lane bridge";
  }

  @Override
  public Shape<Bridge> shape() {
    return Shape.of(Bridge.class, "Bridge");
  }

  @Override
  public List<Rule> rules() {
    return List.of(ONE_WAY, CONVOY);
  }

  @Override
  public List<Scenario<Bridge>> scenarios(Features features) {
    return List.of(
        Scenario.core("2 cars each way", List.of(ONE_WAY), run -> traffic(run, 2)),
        Scenario.core("a car behind a stalled one", rules(), BridgeProblem::convoy),
        Scenario.sampled("4 cars each way", List.of(ONE_WAY), run -> traffic(run, 4)));
  }

  private static void traffic(Run<Bridge> run, int cars) {
    Road road = new Road(run);
    for (int i = 0; i < cars; i++) {
      road.startCar(true, run::step);
      road.startCar(false, run::step);
    }
    run.finish();
  }

  private static void convoy(Run<Bridge> run) {
    Road road = new Road(run);
    boolean north = run.choose(2) == 0;
    Gate stall = new Gate(run);
    road.startCar(north, stall::pass);
    run.settle();
    var second = road.startCar(north, run::step);
    run.settle();
    if (!second.done()) {
      run.fail(CONVOY, "A car waits, although the only other one drives the same way.");
    }
    stall.open();
    run.finish();
  }
}
