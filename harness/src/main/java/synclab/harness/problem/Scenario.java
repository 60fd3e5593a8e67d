package synclab.harness.problem;

import java.util.List;
import java.util.function.Consumer;

/**
 * A small program that uses a solution and watches the rules.
 *
 * @param name reads well after "every schedule of": "2 molecules"
 * @param kind how it is searched
 * @param rules the problem's own rules that it can break; {@link Rule#COMMON} are always judged
 * @param script runs once for each schedule, on a thread called the director
 */
public record Scenario<S>(String name, Kind kind, List<Rule> rules, Consumer<Run<S>> script) {
  /** How a scenario is searched. */
  public enum Kind {
    /** Every schedule, if the budget allows. A claim of {@code exhaustive} rests on these. */
    CORE,
    /** Sampled; but every schedule under {@code --thorough}, if its budget allows. */
    LARGE,
    /** Always sampled. */
    SAMPLED,
    /** Sampled, and its own rules are broken only if they fail in every schedule tried. */
    SOME_SCHEDULE
  }

  public static <S> Scenario<S> core(String name, List<Rule> rules, Consumer<Run<S>> script) {
    return new Scenario<>(name, Kind.CORE, rules, script);
  }

  public static <S> Scenario<S> large(String name, List<Rule> rules, Consumer<Run<S>> script) {
    return new Scenario<>(name, Kind.LARGE, rules, script);
  }

  public static <S> Scenario<S> sampled(String name, List<Rule> rules, Consumer<Run<S>> script) {
    return new Scenario<>(name, Kind.SAMPLED, rules, script);
  }

  public static <S> Scenario<S> someSchedule(String name, Rule rule, Consumer<Run<S>> script) {
    return new Scenario<>(name, Kind.SOME_SCHEDULE, List.of(rule), script);
  }
}
