package synclab.benchmarks.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import synclab.benchmarks.peers.Verdict.Kind;

/** Prints a line for each subject as it comes, and the totals of each tool at the end. */
final class Scoreboard {
  private static final String TOTALS = "%-12s %13s %13s %12s %14s %12s %12s%n";

  private final Set<Tool> tools;
  private final List<Row> rows = new ArrayList<>();

  record Row(Subject subject, Map<Tool, Verdict> verdicts) {
    Verdict of(Tool tool) {
      return Objects.requireNonNull(verdicts.get(tool));
    }
  }

  Scoreboard(Set<Tool> tools) {
    this.tools = tools;
  }

  void printHeading() {
    System.out.printf("%-41s %-13s", "", "breaks");
    tools.forEach(tool -> System.out.printf(" %12s", tool.title));
    System.out.println();
  }

  void add(Row row) {
    rows.add(row);
    Subject subject = row.subject();
    System.out.printf(
        "%-41s %-13s", subject.title(), Objects.requireNonNullElse(subject.breaks(), "nothing"));
    tools.forEach(tool -> System.out.printf(" %12s", cell(subject, row.of(tool))));
    System.out.println();
  }

  void printTotals() {
    System.out.println();
    System.out.printf(
        TOTALS,
        "",
        "faults found",
        "false alarms",
        "tool errors",
        "first finding",
        "found by all",
        "schedules/s");
    tools.forEach(this::printTotals);
    System.out.println();
    for (Row row : rows) {
      for (Tool tool : tools) {
        Verdict verdict = row.of(tool);
        if (verdict.kind() == Kind.ERROR
            || (verdict.kind() == Kind.FAULT && row.subject().correct())) {
          System.out.printf("%s on %s: %s%n", tool.title, row.subject().title(), verdict.detail());
        }
      }
    }
  }

  private void printTotals(Tool tool) {
    List<Verdict> mistakes = verdicts(tool, row -> !row.subject().correct());
    List<Verdict> correct = verdicts(tool, row -> row.subject().correct());
    List<Verdict> found = only(Kind.FAULT, mistakes);
    double rate =
        Numbers.median(
            only(Kind.NOTHING, correct).stream().mapToDouble(v -> v.schedules() / v.seconds()));
    System.out.printf(
        TOTALS,
        tool.title,
        found.size() + " of " + mistakes.size(),
        only(Kind.FAULT, correct).size() + " of " + correct.size(),
        only(Kind.ERROR, verdicts(tool, row -> true)).size(),
        medianTime(found),
        medianTime(verdicts(tool, this::foundByAll)),
        Double.isNaN(rate) ? "-" : String.format(Locale.ROOT, "%,.0f", rate));
  }

  private boolean foundByAll(Row row) {
    return !row.subject().correct()
        && tools.stream().allMatch(tool -> row.of(tool).kind() == Kind.FAULT);
  }

  private List<Verdict> verdicts(Tool tool, Predicate<Row> wanted) {
    return rows.stream().filter(wanted).map(row -> row.of(tool)).toList();
  }

  private static List<Verdict> only(Kind kind, List<Verdict> verdicts) {
    return verdicts.stream().filter(verdict -> verdict.kind() == kind).toList();
  }

  private static String medianTime(List<Verdict> verdicts) {
    return verdicts.isEmpty()
        ? "-"
        : millis(Numbers.median(verdicts.stream().mapToDouble(Verdict::seconds)));
  }

  private static String cell(Subject subject, Verdict verdict) {
    return switch (verdict.kind()) {
      case FAULT -> subject.correct() ? "false alarm" : millis(verdict.seconds());
      case NOTHING -> subject.correct() ? "passed" : "missed";
      case ERROR -> "tool error";
    };
  }

  private static String millis(double seconds) {
    return String.format(Locale.ROOT, "%,.0f ms", seconds * 1000);
  }
}
