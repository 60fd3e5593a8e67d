package synclab.grader.batch;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.text.Outcomes;

/**
 * The problems that every student owes.
 *
 * @param problems empty if the class has none in common; then whatever a student did counts
 * @param inferred whether they were worked out from the submissions, for want of being named
 */
record Assignment(List<String> problems, boolean inferred) {
  /** One student's extra problem must not cost all the others a zero, but a hard one must count. */
  private static final int ONE_IN = 5;

  /** The problems that at least a fifth of those who attempted anything attempted. */
  static Assignment infer(Stream<Report> reports) {
    Map<String, Integer> attempts = new TreeMap<>();
    int students = 0;
    for (var each = reports.iterator(); each.hasNext(); ) {
      // A workspace has untouched skeletons of problems that nobody set.
      List<ProblemReport> attempted =
          each.next().problems().stream().filter(not(Outcomes::isNotStarted)).toList();
      attempted.forEach(problem -> attempts.merge(problem.problem(), 1, Integer::sum));
      students += attempted.isEmpty() ? 0 : 1;
    }
    int attempters = students;
    attempts.values().removeIf(count -> count * ONE_IN < attempters);
    return new Assignment(List.copyOf(attempts.keySet()), true);
  }

  boolean counts(String problem) {
    return problems.isEmpty() || problems.contains(problem);
  }

  /** The student's report, with the owed problems that it lacks added. */
  Report complete(Result result) {
    Report report = result.report();
    List<ProblemReport> all = new ArrayList<>(report.problems());
    result.absent().stream()
        .filter(absent -> problems.contains(absent.problem()))
        .forEach(all::add);
    if (all.size() == report.problems().size()) {
      return report;
    }
    return new Report(
        all.stream().map(ProblemReport::verdict).max(Comparator.naturalOrder()).orElseThrow(),
        null,
        report.seed(),
        all,
        report.compileErrors().stream()
            .filter(error -> all.stream().noneMatch(row -> row.compileErrors().contains(error)))
            .toList(),
        report.sources(),
        report.notes());
  }

  /** Says which problems count, and why. */
  String describe() {
    if (problems.isEmpty()) {
      return "The class has no problem in common, so each student is graded on what was handed in."
          + " Name the problems with --problem or --course.";
    }
    return "Problems: "
        + String.join(", ", problems)
        + (inferred
            ? " (those that a fifth of the class or more attempted; choose with --problem)."
            : ".");
  }
}
