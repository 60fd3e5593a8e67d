package synclab.harness.lincheck;

import java.util.List;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import synclab.harness.Engine;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Workload;
import synclab.harness.result.EngineResult;

/** Checks a problem's {@link Workload}s for linearizability and obstruction freedom. */
public final class LincheckEngine implements Engine {
  static final String NAME = "lincheck";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public <S> EngineResult judge(
      Problem<S> problem, Solution solution, Settings settings, Progress progress) {
    List<Workload<S, ?>> workloads = problem.workloads(solution.features());
    if (workloads.isEmpty()) {
      return EngineResult.skipped(
          NAME,
          "every call of this problem may have to wait for another, which Lincheck cannot judge");
    }
    try {
      Copy copy = Copy.of(solution, problem.shape().calls());
      return Supervisor.run(
          new Check<>(problem.shape().calls(), workloads, copy, settings, progress),
          copy,
          progress);
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      return EngineResult.skipped(NAME, "the solution's code is too large to be watched");
    }
  }
}
