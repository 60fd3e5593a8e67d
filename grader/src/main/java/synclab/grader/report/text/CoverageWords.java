package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import synclab.harness.result.Coverage;

/**
 * Says what a pass rests on: which scenarios were proved, within what bounds, and which sampled.
 */
public final class CoverageWords {
  private CoverageWords() {}

  /** "Every schedule of 1 molecule; 2 molecules, with up to 1 spurious wake-up." */
  public static Optional<String> proved(List<Coverage> coverage) {
    Map<Integer, List<String>> byBound = new TreeMap<>(Comparator.reverseOrder());
    coverage.stream()
        .filter(Coverage::exhaustive)
        .forEach(
            c ->
                byBound
                    .computeIfAbsent(c.spuriousWakeUps(), bound -> new ArrayList<>())
                    .add(c.scenario()));
    List<String> sentences = new ArrayList<>();
    byBound.forEach(
        (bound, scenarios) ->
            sentences.add(
                "Every schedule, with "
                    + (bound == 0
                        ? "no spurious wake-up"
                        : "up to " + Words.count(bound, "spurious wake-up"))
                    + ", of "
                    + names(scenarios)
                    + "."));
    return joined(sentences);
  }

  /** "40,000 schedules of 3 molecules.", and why any scenario that was meant for proof is here. */
  public static Optional<String> sampled(List<Coverage> coverage) {
    Map<String, List<Coverage>> byCause = new TreeMap<>(Comparator.reverseOrder());
    coverage.stream()
        .filter(c -> !c.exhaustive() && c.schedules() > 0)
        .forEach(
            c ->
                byCause
                    .computeIfAbsent(
                        Objects.requireNonNullElse(c.whyNot(), ""), cause -> new ArrayList<>())
                    .add(c));
    List<String> sentences = new ArrayList<>();
    byCause.forEach(
        (cause, group) ->
            sentences.add(
                Words.count(group.stream().mapToLong(Coverage::schedules).sum(), "schedule")
                    + " of "
                    + names(group.stream().map(Coverage::scenario).toList())
                    + (cause.isEmpty() ? "." : " (not proved: " + cause + ").")));
    return joined(sentences);
  }

  /** One scenario's result, for a table. */
  public static String of(Coverage coverage) {
    if (!coverage.exhaustive()) {
      return "sampled"
          + (coverage.whyNot() == null ? "" : " (not proved: " + coverage.whyNot() + ")");
    }
    int bound = coverage.spuriousWakeUps();
    return "every schedule"
        + (bound == 0 ? "" : ", with up to " + Words.count(bound, "spurious wake-up"));
  }

  /**
   * Names may have commas of their own. Only the last few, which are the largest, are spelt out.
   */
  private static String names(List<String> scenarios) {
    int others = scenarios.size() > 4 ? scenarios.size() - 3 : 0;
    String named = String.join("; ", scenarios.subList(others, scenarios.size()));
    return others == 0 ? named : named + "; and " + Words.count(others, "other scenario");
  }

  private static Optional<String> joined(List<String> sentences) {
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }
}
