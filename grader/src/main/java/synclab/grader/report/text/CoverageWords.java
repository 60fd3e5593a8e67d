package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import synclab.harness.result.Coverage;

/**
 * Says what a pass rests on: which scenarios were proved, within what bounds, and which sampled.
 */
public final class CoverageWords {
  private static final int LISTED = 6;

  private CoverageWords() {}

  /** Lines that name the scenarios of which every schedule was covered, under their bounds. */
  public static List<String> proved(List<Coverage> coverage) {
    Map<Integer, List<String>> byBound = new TreeMap<>(Comparator.reverseOrder());
    coverage.stream()
        .filter(Coverage::exhaustive)
        .forEach(
            c ->
                byBound
                    .computeIfAbsent(c.spuriousWakeUps(), bound -> new ArrayList<>())
                    .add(c.scenario()));
    List<String> lines = new ArrayList<>();
    byBound.forEach(
        (bound, scenarios) -> {
          lines.add(
              "every schedule of these, with "
                  + (bound == 0
                      ? "no spurious wake-up"
                      : "up to " + Words.count(bound, "spurious wake-up"))
                  + ":");
          // The last scenarios are the largest.
          int others = scenarios.size() > LISTED ? scenarios.size() - LISTED + 1 : 0;
          scenarios.stream().skip(others).forEach(scenario -> lines.add("- " + scenario));
          if (others > 0) {
            lines.add("- " + Words.count(others, "other scenario"));
          }
        });
    return lines;
  }

  /** Lines like "40,000 schedules of 3 molecules", first for those that were meant for a proof. */
  public static List<String> sampled(List<Coverage> coverage) {
    List<Coverage> sampled =
        coverage.stream()
            .filter(c -> !c.exhaustive() && c.schedules() > 0)
            .sorted(Comparator.comparing(c -> !c.core()))
            .toList();
    int listed = sampled.size() > LISTED ? LISTED - 1 : sampled.size();
    List<String> lines = new ArrayList<>();
    sampled
        .subList(0, listed)
        .forEach(
            c ->
                lines.add(
                    Words.count(c.schedules(), "schedule") + " of " + c.scenario() + whyNot(c)));
    List<Coverage> others = sampled.subList(listed, sampled.size());
    if (!others.isEmpty()) {
      lines.add(
          Words.count(others.stream().mapToLong(Coverage::schedules).sum(), "schedule")
              + " of "
              + Words.count(others.size(), "other scenario"));
    }
    return lines;
  }

  /** One scenario's result, for a table. */
  public static String of(Coverage coverage) {
    if (!coverage.exhaustive()) {
      return "sampled" + whyNot(coverage);
    }
    int bound = coverage.spuriousWakeUps();
    return "every schedule"
        + (bound == 0 ? "" : ", with up to " + Words.count(bound, "spurious wake-up"));
  }

  private static String whyNot(Coverage coverage) {
    return coverage.whyNot() == null ? "" : " (not proved: " + coverage.whyNot() + ")";
  }
}
