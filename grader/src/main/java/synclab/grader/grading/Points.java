package synclab.grader.grading;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import synclab.grader.config.Style;
import synclab.grader.config.Terms;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** Shares a problem's points among the rules that count. */
final class Points {
  private Points() {}

  /**
   * The points of each of {@code counted}, by id. They add up to what the problem is worth, so the
   * points of a rule that does not apply go to the others.
   */
  static Map<String, Integer> of(Terms terms, List<Rule> counted, Problem<?> problem) {
    Map<String, Integer> weights = new LinkedHashMap<>();
    for (Rule rule : counted) {
      if (!terms.rulePoints().containsKey(rule.id())) {
        weights.put(rule.id(), weight(rule, problem));
      }
    }
    int named = terms.rulePoints().values().stream().mapToInt(Integer::intValue).sum();
    Map<String, Integer> shares = apportion(terms.points() - named, weights);
    Map<String, Integer> points = new LinkedHashMap<>();
    for (Rule rule : counted) {
      points.put(
          rule.id(), terms.rulePoints().getOrDefault(rule.id(), shares.getOrDefault(rule.id(), 0)));
    }
    return apportion(terms.points(), points);
  }

  private static int weight(Rule rule, Problem<?> problem) {
    String id = rule.id();
    if (id.equals(Rule.PROGRESS.id())
        || (rule.required() && problem.rules().stream().anyMatch(own -> own.id().equals(id)))) {
      return 3;
    }
    return id.equals(Rule.RACE_FREE.id()) || id.equals(Style.RULE) ? 2 : 1;
  }

  /**
   * Whole shares in proportion, by largest remainder; none of positive weight is 0 if that can be.
   */
  private static Map<String, Integer> apportion(int total, Map<String, Integer> weights) {
    long sum = weights.values().stream().mapToLong(Integer::longValue).sum();
    if (sum == 0) {
      return weights.isEmpty() ? Map.of() : apportion(total, evenly(weights.keySet()));
    }
    Map<String, Integer> shares = new LinkedHashMap<>();
    weights.forEach((id, weight) -> shares.put(id, (int) ((long) total * weight / sum)));
    int left = total - shares.values().stream().mapToInt(Integer::intValue).sum();
    weights.entrySet().stream()
        .sorted(Comparator.comparingLong(entry -> -((long) total * entry.getValue() % sum)))
        .limit(left)
        .forEach(entry -> shares.merge(entry.getKey(), 1, Integer::sum));
    weights.forEach(
        (id, weight) -> {
          Map.Entry<String, Integer> richest =
              Collections.max(shares.entrySet(), Map.Entry.comparingByValue());
          if (weight > 0 && shares.getOrDefault(id, 0) == 0 && richest.getValue() > 1) {
            richest.setValue(richest.getValue() - 1);
            shares.put(id, 1);
          }
        });
    return shares;
  }

  private static Map<String, Integer> evenly(Set<String> ids) {
    Map<String, Integer> weights = new LinkedHashMap<>();
    ids.forEach(id -> weights.put(id, 1));
    return weights;
  }
}
