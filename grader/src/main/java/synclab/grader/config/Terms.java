package synclab.grader.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/**
 * How one problem is marked.
 *
 * @param points what the problem is worth
 * @param rulePoints the points of the rules that the course names; the others share the rest
 * @param skip ids of the rules that are not judged
 * @param require ids of the advisory rules that count
 * @param style the required style, if there is one
 */
public record Terms(
    int points,
    Map<String, Integer> rulePoints,
    Set<String> skip,
    Set<String> require,
    @Nullable Style style) {
  /** 100 points, shared among the rules that are required by default. */
  public static final Terms DEFAULT = new Terms(100, Map.of(), Set.of(), Set.of(), null);

  /** These terms with {@code --skip} and {@code --require}, which overrule a course file. */
  public Terms overruled(Set<String> skipToo, Set<String> requireToo) {
    Set<String> skipped = new TreeSet<>(skip);
    skipped.removeAll(requireToo);
    skipped.addAll(skipToo);
    Set<String> required = new TreeSet<>(require);
    required.addAll(requireToo);
    return new Terms(points, rulePoints, skipped, required, style);
  }

  /** The problem's rules, and that of the style; those that count come first. */
  public List<Rule> rules(Problem<?> problem) {
    List<Rule> rules = new ArrayList<>(problem.allRules());
    if (style != null) {
      rules.add(style.rule());
    }
    rules.sort(Comparator.comparing(rule -> !requires(rule)));
    return rules;
  }

  /** Whether breaking the rule fails a solution, provided that it is judged. */
  public boolean requires(Rule rule) {
    return rule.required() || require.contains(rule.id());
  }
}
