package synclab.grader.grading;

import synclab.grader.report.Report;
import synclab.harness.bench.Measurement;
import synclab.harness.result.Halt;

/** What came of {@link Grader#bench} for one queue. */
public sealed interface Benched {
  /** The class was measured, at least until its {@link Measurement#fault}. */
  record Measured(String problem, String className, Measurement measurement) implements Benched {}

  /** The worker gave no answer. */
  record Halted(String problem, String className, Halt halt) implements Benched {}

  /** There is no class to measure; the report says why. */
  record NoSolution(Report report) implements Benched {}
}
