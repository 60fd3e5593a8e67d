package synclab.benchmarks.peers;

import java.util.List;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;

/**
 * Some of a problem's scenarios. The explorer constructs its problem anew under another class
 * loader, so the choice travels in system properties, and a JVM has one excerpt at a time.
 */
final class Excerpt<S> implements Problem<S> {
  private static final String PROBLEM = "synclab.excerpt.problem";
  private static final String SCENARIOS = "synclab.excerpt.scenarios";
  private static final String SAMPLED = "synclab.excerpt.sampled";

  private final Problem<S> whole;
  private final List<String> names = System.getProperty(SCENARIOS).lines().toList();
  private final boolean sampled = Boolean.getBoolean(SAMPLED);

  @SuppressWarnings("unchecked") // S is whatever the chosen problem's shape is.
  Excerpt() throws ReflectiveOperationException {
    whole =
        (Problem<S>)
            Class.forName(System.getProperty(PROBLEM))
                .asSubclass(Problem.class)
                .getConstructor()
                .newInstance();
  }

  /** These scenarios, each searched as the grader would. */
  static Excerpt<?> of(String problemClass, List<String> names)
      throws ReflectiveOperationException {
    System.setProperty(PROBLEM, problemClass);
    System.setProperty(SCENARIOS, String.join("\n", names));
    System.clearProperty(SAMPLED);
    return new Excerpt<>();
  }

  /** One scenario, sampled: no state cache cuts a schedule short. */
  static Excerpt<?> sampling(String problemClass, String name) throws ReflectiveOperationException {
    of(problemClass, List.of(name));
    System.setProperty(SAMPLED, "true");
    return new Excerpt<>();
  }

  @Override
  public String id() {
    return whole.id();
  }

  @Override
  public String title() {
    return whole.title();
  }

  @Override
  public Shape<S> shape() {
    return whole.shape();
  }

  @Override
  public List<Rule> rules() {
    return whole.rules();
  }

  @Override
  public List<Rule> allRules() {
    return whole.allRules();
  }

  @Override
  public List<Scenario<S>> scenarios(Features features) {
    return whole.scenarios(features).stream()
        .filter(scenario -> names.contains(scenario.name()))
        .map(s -> sampled ? Scenario.sampled(s.name(), s.rules(), s.script()) : s)
        .toList();
  }
}
