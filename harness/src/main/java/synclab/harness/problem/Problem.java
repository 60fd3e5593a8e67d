package synclab.harness.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A synchronization problem. Implementations have a public constructor without arguments, keep no
 * mutable static state, and are found with {@link java.util.ServiceLoader}. Beside the class lie
 * the resources {@code statement.md}, {@code hints.md} and {@code skeleton.java.txt}.
 *
 * @param <S> an interface with the methods that a solution must have
 */
public interface Problem<S> {
  /** The id in reports and course files: {@code producer-consumer}. */
  String id();

  /** The name for people: "The bounded buffer". */
  String title();

  /** The place in the suggested order; lower comes first. */
  default int order() {
    return 1000;
  }

  /** What a solution looks like. */
  Shape<S> shape();

  /** The problem's own rules, with {@link Rule#ownWork} if it applies. */
  List<Rule> rules();

  /** The scenarios for a solution with these features, smallest first, each with its own name. */
  List<Scenario<S>> scenarios(Features features);

  /**
   * What the Lincheck engine checks, for a solution with these features. With none, it is skipped.
   */
  default List<Workload<S, ?>> workloads(Features features) {
    return List.of();
  }

  /** How {@code synclab bench} measures a solution with these features, if it is a queue. */
  default Optional<Benchmark<S>> benchmark(Features features) {
    return Optional.empty();
  }

  /** The problem's required rules, then the required ones of every problem, then the advisory. */
  default List<Rule> allRules() {
    return Stream.concat(rules().stream(), Rule.COMMON.stream())
        .sorted(Comparator.comparing(rule -> !rule.required()))
        .toList();
  }
}
