package synclab.grader.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.CompileError;
import synclab.grader.report.NearestMiss;
import synclab.harness.code.Solution;
import synclab.harness.result.Place;

/** What a submission holds for one problem. */
public sealed interface Located {
  /** The problem's id. */
  String problem();

  /** A class with the problem's shape, ready for the engines. */
  record Ready(String problem, Solution solution) implements Located {}

  /** A file that was meant for the problem, but does not compile. */
  record Broken(String problem, List<CompileError> errors) implements Located {}

  /** No class has the shape, or several have. */
  record Absent(
      String problem, String message, @Nullable Place place, @Nullable NearestMiss nearestMiss)
      implements Located {}
}
