package synclab.harness.stress;

import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import synclab.harness.Engine;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;
import synclab.harness.result.EngineResult;

/** Runs a problem's scenarios on real threads. */
public final class StressEngine implements Engine {
  static final String NAME = "stress";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public <S> EngineResult judge(
      Problem<S> problem, Solution solution, Settings settings, Progress progress) {
    try {
      return new Session<>(problem, solution, settings, progress).judge();
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      return EngineResult.skipped(NAME, "the solution's code is too large to be watched");
    }
  }
}
