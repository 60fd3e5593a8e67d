package synclab.harness.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import synclab.harness.problem.Features;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;

/**
 * A problem for any small program. Some actors call {@code a}, some call {@code b}, and when all
 * have returned one calls {@code main}. The run's outcome is what they all returned, which it
 * reports as the id of a broken rule.
 */
public final class Programs implements Problem<Programs.Calls> {
  static final String OUTCOME = "= ";

  /** The methods of a program. */
  public interface Calls {
    @OptionalMethod("a")
    Object a();

    @OptionalMethod("b")
    Object b();

    Object main();
  }

  @Override
  public String id() {
    return "programs";
  }

  @Override
  public String title() {
    return "Small programs";
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Program");
  }

  @Override
  public List<Rule> rules() {
    return List.of();
  }

  /** The scenario at index n has n + 1 callers of {@code a}. */
  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    List<Scenario<Calls>> scenarios = new ArrayList<>();
    for (int count = 1; count <= 3; count++) {
      int twins = features.has("a") ? count : 0;
      scenarios.add(
          Scenario.core(
              count + " callers of a", List.of(), run -> play(run, twins, features.has("b"))));
    }
    return scenarios;
  }

  private static void play(Run<Calls> run, int twins, boolean hasB) {
    Calls program = run.create();
    List<String> results = new ArrayList<>();
    for (int i = 0; i < twins; i++) {
      run.start("a", () -> record(run, results, "a:" + program.a()));
    }
    if (hasB) {
      run.start("b", () -> record(run, results, "b:" + program.b()));
    }
    run.finish();
    run.receive(results);
    run.startNamed(
        "main",
        () -> {
          String last = String.valueOf(program.main());
          results.add(last);
        });
    run.finish();
    run.fail(Rule.advisory(OUTCOME + String.join(" ", results), "", ""), "The program ended.");
  }

  private static void record(Run<Calls> run, List<String> results, String result) {
    run.publish(results);
    results.add(result);
    Collections.sort(results);
  }
}
