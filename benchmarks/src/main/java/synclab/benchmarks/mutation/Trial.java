package synclab.benchmarks.mutation;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import synclab.grader.compile.Located;
import synclab.grader.compile.Survey;
import synclab.grader.report.SourceText;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.explore.Explorer;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;

/**
 * Runs the explorer on a mutant in this JVM, on the default budget, up to the first required rule
 * that breaks.
 */
final class Trial implements Progress {
  sealed interface Fate {}

  record DoesNotCompile() implements Fate {}

  record Caught() implements Fate {}

  record Survived() implements Fate {}

  /** The explorer gave no verdict. */
  record Halted(String reason) implements Fate {}

  private volatile boolean caught;

  private Trial() {}

  static Fate of(Problem<?> problem, String fileName, String source) {
    Survey survey =
        Survey.ofOwed(List.of(new SourceText(fileName, fileName, source)), List.of(problem), null);
    if (!(survey.problems().get(0) instanceof Located.Ready ready)) {
      return new DoesNotCompile();
    }
    Set<String> advisory =
        problem.allRules().stream()
            .filter(rule -> !rule.required())
            .map(Rule::id)
            .collect(Collectors.toSet());
    Settings usual = Settings.defaults();
    Settings settings =
        new Settings(
            usual.seed(),
            usual.budgetPercent(),
            false,
            advisory,
            1,
            usual.carrier(),
            usual.maxThreads());
    Trial trial = new Trial();
    EngineResult result = new Explorer().judge(problem, ready.solution(), settings, trial);
    if (trial.caught || !result.findings().isEmpty()) {
      return new Caught();
    }
    return result.halt() == null ? new Survived() : new Halted(result.halt().message());
  }

  /** The explorer ends its search, with a halt, when a listener throws. */
  @Override
  public void found(Finding finding) {
    caught = true;
    throw new CancellationException();
  }
}
