package synclab.grader.grading;

import synclab.grader.report.ReplayReport;
import synclab.grader.report.Report;

/** What came of {@link Grader#replay}. */
public sealed interface Rerun {
  /** The schedule was run. */
  record Ran(ReplayReport report) implements Rerun {}

  /** There is no class to run it on; the report says why. */
  record NoSolution(Report report) implements Rerun {}
}
