package synclab.grader.grading;

import synclab.grader.report.ReplayReport;
import synclab.grader.report.Report;

/** What came of {@link Grader#replay}. */
public sealed interface Rerun {
  /** The schedule was run; {@code printed} is the start of what the solution printed meanwhile. */
  record Ran(ReplayReport report, String printed) implements Rerun {}

  /** There is no class to run it on; the report says why. */
  record NoSolution(Report report) implements Rerun {}
}
