package synclab.harness.lincheck;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Workload;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;

/** One judging: shares a fixed number of interleavings among the workloads. */
final class Check<S> {
  private static final int INTERLEAVINGS = 1200;
  private static final int WARM_UP = 20;
  private static final int THOROUGH_FACTOR = 10;

  /** On a busy machine Lincheck's hand-overs crawl. Then it tries fewer interleavings. */
  private static final Duration TIME = Duration.ofSeconds(3);

  private final long started = System.nanoTime();
  private final Class<S> shape;
  private final List<Workload<S, ?>> workloads;
  private final Copy copy;
  private final Settings settings;
  private final Progress progress;
  private final long percent;
  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final List<Coverage> coverage = new ArrayList<>();
  private volatile String current;
  private final AtomicLong runs = new AtomicLong();

  Check(
      Class<S> shape,
      List<Workload<S, ?>> workloads,
      Copy copy,
      Settings settings,
      Progress progress) {
    this.shape = shape;
    this.workloads = workloads;
    this.copy = copy;
    this.settings = settings;
    this.progress = progress;
    this.percent = (long) settings.budgetPercent() * (settings.thorough() ? THOROUGH_FACTOR : 1);
    this.current = workloads.get(0).name();
  }

  String currentWorkload() {
    return current;
  }

  long runs() {
    return runs.get();
  }

  /** Runs the workloads. What goes wrong in Lincheck is thrown. */
  void run() throws ReflectiveOperationException, IOException {
    try {
      List<Trial> trials = new ArrayList<>();
      for (Workload<S, ?> workload : workloads) {
        trials.add(new Trial(workload, shape, copy));
      }
      trials.forEach(Trial::rehearse);
      if (!isStopped()) {
        runUnderLincheck(trials);
      }
    } finally {
      Subject.use(null);
    }
  }

  private void runUnderLincheck(List<Trial> trials)
      throws ReflectiveOperationException, IOException {
    try (Agent agent = new Agent()) {
      List<Class<?>> classes = copy.loadAll();
      agent.introduceClassesOf(shape.getClassLoader());
      agent.instrument(classes);
      if (!classes.stream().allMatch(agent::isInstrumented)) {
        copy.giveUp("Lincheck cannot instrument the solution's classes");
      }
      for (int i = 0; i < workloads.size() && !isStopped(); i++) {
        Workload<S, ?> workload = workloads.get(i);
        current = workload.name();
        boolean unchecked =
            !isOpen(workload.obstructionFreedom()) || attempt(workload, trials.get(i), true);
        if (unchecked && isOpen(workload.rule()) && !isStopped()) {
          attempt(workload, trials.get(i), false);
        }
      }
    }
  }

  /** The result, once {@link #run} has ended. */
  EngineResult result() {
    String obstacle = copy.obstacle();
    if (copy.halt() == null && findings.isEmpty() && (obstacle != null || coverage.isEmpty())) {
      return EngineResult.skipped(
          LincheckEngine.NAME, obstacle != null ? obstacle : whyNothingRan());
    }
    List<String> judged =
        Stream.concat(
                coverage.stream().flatMap(c -> c.rules().stream()), findings.keySet().stream())
            .distinct()
            .toList();
    long millis = Duration.ofNanos(System.nanoTime() - started).toMillis();
    return new EngineResult(
        LincheckEngine.NAME,
        null,
        runs(),
        millis,
        judged,
        List.copyOf(findings.values()),
        List.copyOf(coverage),
        copy.halt(),
        false,
        List.of());
  }

  private String whyNothingRan() {
    return runs() == 0
        ? "its rules are turned off"
        : "a call did not end under Lincheck, which cannot tell a hang from a long loop or a timed wait";
  }

  /** Returns whether the obstruction check cut the trial short. */
  private boolean attempt(Workload<S, ?> workload, Trial trial, boolean obstructionFree)
      throws IOException {
    Trial.Outcome outcome = trial.run(obstructionFree, new Share());
    if (isStopped()) {
      return false;
    }
    if (outcome.failure() != null) {
      Explanation explanation = new Explanation(workload, trial, copy, outcome.failure());
      explanation
          .finding()
          .filter(finding -> !settings.skippedRules().contains(finding.rule()))
          .ifPresent(this::record);
      return explanation.isObstruction();
    }
    if (!outcome.hung()) {
      List<String> rules =
          Stream.of(
                  workload.rule(),
                  Rule.NO_CRASH,
                  obstructionFree ? workload.obstructionFreedom() : null)
              .filter(this::isOpen)
              .map(Rule::id)
              .toList();
      coverage.add(
          new Coverage(workload.name(), rules, false, false, outcome.completed(), 0, null));
    }
    return false;
  }

  private void record(Finding finding) {
    if (findings.putIfAbsent(finding.rule(), finding) == null) {
      progress.found(finding);
    }
  }

  /** Whether a rule is to be judged, and has held so far. */
  private boolean isOpen(@Nullable Rule rule) {
    return rule != null
        && !settings.skippedRules().contains(rule.id())
        && !findings.containsKey(rule.id());
  }

  private boolean isStopped() {
    return copy.halt() != null || copy.obstacle() != null;
  }

  /**
   * One workload's part of the budget. Its time begins after the first runs, which instrument the
   * JDK.
   */
  private final class Share implements BooleanSupplier {
    private long made;
    private long deadline;

    @Override
    public boolean getAsBoolean() {
      runs.incrementAndGet();
      if (made++ < WARM_UP) {
        deadline = System.nanoTime() + TIME.toNanos() * percent / 100 / workloads.size();
      }
      return !isStopped()
          && made < INTERLEAVINGS * percent / 100 / workloads.size()
          && (made <= WARM_UP || System.nanoTime() - deadline < 0);
    }
  }
}
