package synclab.grader.worker;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.SourceText;
import synclab.harness.Settings;
import synclab.harness.bench.Plan;
import synclab.harness.code.Solution;

/** What the parent asks of a worker. */
public sealed interface Request {
  /** Compiles a submission, and looks for these problems in it. */
  record Compile(
      List<SourceText> sources, List<String> problems, boolean owed, @Nullable Integer release)
      implements Request {}

  /** Runs one engine on one solution. */
  record Judge(String engine, String problem, Solution solution, Settings settings)
      implements Request {}

  /** Measures the throughput of a queue. */
  record Bench(String problem, Solution solution, Plan plan) implements Request {}

  /** Runs one schedule again. */
  record Rerun(String problem, Solution solution, Settings settings, String token)
      implements Request {}
}
