package synclab.harness;

import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;
import synclab.harness.result.EngineResult;

/** One way to judge a solution. Implementations are found with {@link java.util.ServiceLoader}. */
public interface Engine {
  /** The name in reports: {@code explorer}, {@code lincheck} or {@code stress}. */
  String name();

  /** Runs the scenarios that this engine can. What the solution does never makes it throw. */
  <S> EngineResult judge(
      Problem<S> problem, Solution solution, Settings settings, Progress progress);
}
