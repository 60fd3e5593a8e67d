package synclab.grader.batch;

import java.util.List;
import java.util.stream.Stream;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;

/**
 * One submission's grading.
 *
 * @param report what {@code grade} gives for it
 * @param absent where no problems were named, what {@code grade --problem} gives for each problem
 *     that the report lacks; which of these count is known only once the whole class is graded
 */
record Result(Report report, List<ProblemReport> absent) {
  /** Whether the grader itself failed, so that another try may do better. */
  boolean failed() {
    return report.verdict() == Verdict.ERROR
        || Stream.concat(report.problems().stream(), absent.stream())
            .anyMatch(problem -> problem.verdict() == Verdict.ERROR);
  }
}
