package synclab.benchmarks.peers;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.explore.Explorer;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;

/** The explorer's search of one subject: one core, the default budget, and the required rules. */
final class ExplorerSearch implements Progress {
  private final long start = System.nanoTime();
  private final long limitNanos;
  private volatile long schedules;

  private ExplorerSearch(long limitNanos) {
    this.limitNanos = limitNanos;
  }

  static Verdict of(String problemClass, Parcel parcel, long limitNanos)
      throws ReflectiveOperationException {
    Problem<?> first = Excerpt.sampling(problemClass, parcel.scenarios().get(0));
    Settings settings = settings(first);
    // Start-up: the smallest sample there is loads the explorer's classes.
    new Explorer().judge(first, parcel.solution(), settings.withBudgetPercent(0), Progress.NONE);

    Problem<?> problem = Excerpt.of(problemClass, parcel.scenarios());
    ExplorerSearch search = new ExplorerSearch(limitNanos);
    EngineResult result = new Explorer().judge(problem, parcel.solution(), settings, search);
    return result.halt() == null || search.late()
        ? search.verdict(Verdict.Kind.NOTHING, "")
        : Verdict.error(result.halt().message());
  }

  private static Settings settings(Problem<?> problem) {
    Set<String> advisory =
        problem.allRules().stream()
            .filter(rule -> !rule.required())
            .map(Rule::id)
            .collect(Collectors.toSet());
    Settings usual = Settings.defaults();
    return new Settings(
        usual.seed(),
        usual.budgetPercent(),
        false,
        advisory,
        1,
        usual.carrier(),
        usual.maxThreads());
  }

  /** The explorer ends its search when a listener throws. */
  @Override
  public void advanced(String scenario, long runs) {
    schedules = runs;
    if (late()) {
      throw new CancellationException();
    }
  }

  @Override
  public void found(Finding finding) {
    Child.answer(verdict(Verdict.Kind.FAULT, finding.rule()));
  }

  private boolean late() {
    return System.nanoTime() - start > limitNanos;
  }

  private Verdict verdict(Verdict.Kind kind, String detail) {
    return new Verdict(kind, schedules, System.nanoTime() - start, detail);
  }
}
