package synclab.grader.grading;

import synclab.grader.report.ProblemReport;
import synclab.harness.result.Finding;

/** Hears how a grading is going, on the thread that asked for it. */
public interface GradeListener {
  /** Ignores everything. */
  GradeListener NONE = new GradeListener() {};

  /** An engine works on a scenario, and has made {@code runs} runs on this problem so far. */
  default void advanced(String problem, String engine, String scenario, long runs) {}

  /** An early look at a finding. The report may hold another one for the same rule. */
  default void found(String problem, Finding finding) {}

  /** A problem has its verdict. */
  default void graded(ProblemReport problem) {}
}
