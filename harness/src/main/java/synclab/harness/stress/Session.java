package synclab.harness.stress;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.ClassIndex;
import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.real.Restraints;
import synclab.harness.real.StaticState;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;

/** One judging: shares the time among the scenarios, and gathers what their runs show. */
final class Session<S> {
  private static final Duration BUDGET = Duration.ofMillis(1500);
  private static final Duration GRACE = Duration.ofMillis(1500);
  private static final int RUNS_PER_SCENARIO = 500;
  private static final int THOROUGH_FACTOR = 5;
  private static final int[] JITTER_PERCENT = {0, 3, 10, 30};

  /** After so many runs in a row without a verdict, more of that scenario are a waste. */
  private static final int MAX_ABANDONED = 2;

  /** After so many runs whose threads would not end, the judging stops. */
  private static final int MAX_UNTIDY = 3;

  private static final Set<String> NEVER_JUDGED =
      Set.of(Rule.RACE_FREE.id(), Rule.NO_BUSY_WAIT.id(), Rule.ownWork("").id());

  private final long started = System.nanoTime();
  private final Problem<S> problem;
  private final Solution solution;
  private final Settings settings;
  private final Progress progress;
  private final Map<String, byte[]> classes;
  private final boolean stateless;
  private final long percent;
  private final SplittableRandom random;
  private final Nursery nursery = new Nursery();
  private final Set<String> unjudged = new HashSet<>(NEVER_JUDGED);
  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final List<Coverage> coverage = new ArrayList<>();
  private @Nullable StressLoader spare;
  private @Nullable Halt halt;
  private boolean worked;
  private long runs;
  private int untidy;

  Session(Problem<S> problem, Solution solution, Settings settings, Progress progress) {
    this.problem = problem;
    this.solution = solution;
    this.settings = settings;
    this.progress = progress;
    ClassIndex index = new ClassIndex(solution.classes());
    this.classes = Restraints.apply(solution.classes(), index, new StressRewriter(index));
    this.stateless = new StaticState(solution.classes(), index).isEmpty();
    this.percent = (long) settings.budgetPercent() * (settings.thorough() ? THOROUGH_FACTOR : 1);
    this.random = new SplittableRandom(settings.seed());
    unjudged.addAll(settings.skippedRules());
  }

  EngineResult judge() {
    List<Scenario<S>> scenarios = new ArrayList<>();
    for (Scenario<S> scenario : problem.scenarios(solution.features())) {
      if (scenario.kind() == Scenario.Kind.SOME_SCHEDULE) {
        scenario.rules().forEach(rule -> unjudged.add(rule.id()));
      } else {
        scenarios.add(scenario);
      }
    }
    long budget = BUDGET.toNanos() * percent / 100;
    try {
      // Every scenario gets one run, even if that takes somewhat longer.
      for (int i = 0;
          i < scenarios.size() && canGoOn() && (i == 0 || elapsed() < budget + GRACE.toNanos());
          i++) {
        repeat(scenarios.get(i), elapsed() + (budget - elapsed()) / (scenarios.size() - i));
      }
    } finally {
      nursery.serve(null);
    }
    if (coverage.isEmpty() && findings.isEmpty() && halt == null) {
      return EngineResult.skipped(
          StressEngine.NAME,
          scenarios.isEmpty()
              ? "the problem has no scenario for real threads"
              : "no run came to an end, and nothing proved that its threads were stuck");
    }
    List<String> judged =
        Stream.concat(
                coverage.stream().flatMap(c -> c.rules().stream()), findings.keySet().stream())
            .distinct()
            .toList();
    return new EngineResult(
        StressEngine.NAME,
        null,
        runs,
        Duration.ofNanos(elapsed()).toMillis(),
        judged,
        List.copyOf(findings.values()),
        List.copyOf(coverage),
        halt,
        worked,
        List.of());
  }

  private void repeat(Scenario<S> scenario, long until) {
    Set<String> rules = new LinkedHashSet<>();
    Stream.concat(scenario.rules().stream(), Rule.COMMON.stream())
        .map(Rule::id)
        .filter(id -> !unjudged.contains(id))
        .forEach(rules::add);
    long completed = 0;
    int abandoned = 0;
    boolean spent;
    do {
      History.Outcome outcome = runOnce(scenario);
      rules.removeAll(outcome.unjudged());
      completed += outcome.completed() ? 1 : 0;
      abandoned = outcome.completed() ? 0 : abandoned + 1;
      boolean broken =
          outcome.findings().stream()
              .anyMatch(finding -> !finding.rule().equals(Rule.NO_LEAK.id()));
      spent =
          broken || abandoned >= MAX_ABANDONED || completed >= RUNS_PER_SCENARIO * percent / 100;
    } while (!spent && canGoOn() && elapsed() < until);
    if (completed > 0) {
      coverage.add(
          new Coverage(scenario.name(), List.copyOf(rules), false, false, completed, 0, null));
    }
  }

  private History.Outcome runOnce(Scenario<S> scenario) {
    progress.advanced(scenario.name(), runs++);
    StressLoader loader =
        spare != null ? spare : new StressLoader(classes, problem.shape().calls());
    Crew crew = new Crew(nursery, new History(scenario.name()), settings.maxThreads());
    nursery.serve(crew);
    loader.begin(crew, JITTER_PERCENT[random.nextInt(JITTER_PERCENT.length)]);
    StressRun<S> run =
        new StressRun<>(problem.shape(), scenario, solution.adapterName(), loader, random.split());
    History.Outcome outcome = new Referee(run, loader, (int) Math.max(1, percent / 100)).play();
    boolean tidy = crew.disband();
    untidy += tidy ? 0 : 1;
    // Classes without static state serve again, so that the JIT compiler gets to see them.
    spare = stateless && tidy && outcome.completed() && !crew.hasSharedThreads() ? loader : null;
    halt = outcome.halt();
    worked |= outcome.worked();
    for (Finding finding : outcome.findings()) {
      if (!unjudged.contains(finding.rule())
          && findings.putIfAbsent(finding.rule(), finding) == null) {
        progress.found(finding);
      }
    }
    return outcome;
  }

  private boolean canGoOn() {
    return halt == null && untidy < MAX_UNTIDY;
  }

  private long elapsed() {
    return System.nanoTime() - started;
  }
}
