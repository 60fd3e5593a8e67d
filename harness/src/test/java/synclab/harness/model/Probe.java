package synclab.harness.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;

/** A problem with no rules of its own. It calls a program once, and collects what that returns. */
public final class Probe implements Problem<Probe.Calls>, Supplier<Set<String>> {
  private static final Set<String> OUTCOMES = ConcurrentHashMap.newKeySet();

  /** A program. */
  public interface Calls {
    String outcome();
  }

  /** Hands over the outcomes since the last call. The explorer's copy of this class has them. */
  @Override
  public Set<String> get() {
    Set<String> outcomes = new TreeSet<>(OUTCOMES);
    OUTCOMES.clear();
    return outcomes;
  }

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String title() {
    return "One program";
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Program");
  }

  @Override
  public List<Rule> rules() {
    return List.of();
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(Scenario.core("one call", List.of(), Probe::callOnce));
  }

  private static void callOnce(Run<Calls> run) {
    Calls program = run.create();
    run.startNamed(
        "main",
        () -> {
          String outcome = program.outcome();
          OUTCOMES.add(outcome);
        });
    run.finish();
  }
}
