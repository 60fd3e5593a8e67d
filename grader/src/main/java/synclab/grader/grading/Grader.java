package synclab.grader.grading;

import synclab.grader.intake.Submission;
import synclab.grader.report.Report;

/**
 * Grades submissions one after another on a warm worker, which it starts when it is needed and
 * replaces when it has died or is no longer clean. Use one grader for each thread.
 */
public final class Grader implements AutoCloseable {
  /** Starts the worker now, so that it is warm by the first grading. */
  public void warmUp(GradeOptions options) {}

  /** Grades a submission. Whatever that holds or does, the answer is a report. */
  public Report grade(Submission submission, GradeOptions options, GradeListener listener) {
    throw new UnsupportedOperationException("the worker comes next");
  }

  /** Ends the worker. */
  @Override
  public void close() {}
}
