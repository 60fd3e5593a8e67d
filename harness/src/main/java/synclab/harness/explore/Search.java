package synclab.harness.explore;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.Settings;
import synclab.harness.kernel.Grain;
import synclab.harness.kernel.Machine;
import synclab.harness.kernel.Outcome;
import synclab.harness.kernel.Site;
import synclab.harness.kernel.Terms;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.result.Coverage;
import synclab.harness.result.Halt;

/** Searches one scenario: all of it if it is meant to be and can be, else a sample. */
final class Search {
  private static final int REPORT_EVERY_STEPS = 50_000;

  /** Once a scenario has failed, what is left to prove gets this share of the budget. */
  private static final int AFTER_FAILURE_DIVISOR = 12;

  /** A scenario that could not be proved is sampled this much more than others. */
  private static final int UNPROVED_FACTOR = 2;

  /** The fewest samples, however long each is; and the fewest that call a victim starved. */
  private static final int MIN_SAMPLES = 12;

  private static final int MIN_STARVED_SAMPLES = 60;

  private final Machine machine;
  private final Scenario<?> scenario;
  private final Settings settings;
  private final Budget budget;
  private final Settling settling;
  private final Listener listener;
  private final Evidence evidence;
  private long unreportedWork;
  private long reportedRuns;

  /** Hears of a search's progress. */
  interface Listener {
    /** Says whether the search is still wanted. */
    boolean advanced(long newRuns);
  }

  Search(
      Machine machine,
      Scenario<?> scenario,
      Settings settings,
      Set<Site> endlessLoops,
      Listener listener) {
    this.machine = machine;
    this.scenario = scenario;
    this.settings = settings;
    this.listener = listener;
    budget = Budget.of(settings);
    settling = new Settling(machine, endlessLoops);
    evidence = new Evidence(scenario, settings.skippedRules());
  }

  /** The first search of the scenario. */
  Evidence run() {
    boolean core = scenario.kind() == Scenario.Kind.CORE;
    boolean proves = core || (scenario.kind() == Scenario.Kind.LARGE && settings.thorough());
    String whyNot = proves ? prove() : null;
    boolean exhaustive = proves && whyNot == null;
    if (scenario.kind() == Scenario.Kind.SOME_SCHEDULE) {
      seekEscape();
    } else if (!exhaustive) {
      sample(Grain.COARSE, budget.samples() * (core ? UNPROVED_FACTOR : 1));
    }
    if (exhaustive && evidence.suspects.containsKey(Rule.NO_CRASH.id())) {
      exhaustive = false;
      whyNot = "runs ended early in a crash";
    }
    List<String> rules =
        Stream.concat(scenario.rules().stream(), Rule.COMMON.stream())
            .map(Rule::id)
            .distinct()
            .toList();
    int spurious = scenario.kind() == Scenario.Kind.SOME_SCHEDULE ? 0 : Budget.SPURIOUS_WAKE_UPS;
    evidence.coverage =
        new Coverage(scenario.name(), rules, core, exhaustive, evidence.runs, spurious, whyNot);
    return finish();
  }

  /** A further sample, with a switch at each access that is known to race. */
  Evidence rerun(long racy) {
    sample(new Grain(racy, racy), budget.samples());
    return finish();
  }

  private Evidence finish() {
    listener.advanced(evidence.runs - reportedRuns);
    evidence.apis = machine.apis();
    return evidence;
  }

  /** Returns why not every schedule was covered, or null if it was. */
  private @Nullable String prove() {
    Terms terms = new Terms(Grain.COARSE, Budget.SPURIOUS_WAKE_UPS, null);
    DepthFirst search = new DepthFirst(budget.states());
    for (long left = budget.proof(); left > 0; ) {
      Outcome outcome = machine.run(scenario, terms, search);
      left -= outcome.work();
      if (!goesOnAfter(outcome)) {
        return "the search was stopped";
      }
      if (!outcome.failures().isEmpty()) {
        evidence.improvements(terms, outcome).forEach(evidence::keep);
        left =
            evidence.breaksRequiredRule()
                ? Math.min(left, budget.proof() / AFTER_FAILURE_DIVISOR)
                : left;
      }
      String obstacle =
          evidence.racy != 0
              ? "it has a data race"
              : outcome.unprovable() != null ? outcome.unprovable() : search.gaveUp();
      if (obstacle != null) {
        return obstacle;
      }
      long written = terms.grain().written() | outcome.seen().written();
      if (written != terms.grain().written()) {
        terms = new Terms(new Grain(0, written), Budget.SPURIOUS_WAKE_UPS, null);
        search = new DepthFirst(budget.states());
      } else if (!search.advance()) {
        return null;
      }
    }
    return evidence.breaksRequiredRule()
        ? "the search stopped after a fault"
        : "the budget ran out";
  }

  private void sample(Grain grain, long steps) {
    Sampler sampler = sampler(grain);
    Terms terms = new Terms(grain, Budget.SPURIOUS_WAKE_UPS, null);
    long spent = 0;
    for (int runs = 0;
        evidence.halt == null && (spent + settling.work < steps || runs < MIN_SAMPLES);
        runs++) {
      sampler.begin();
      Outcome outcome = machine.run(scenario, terms, sampler);
      spent += outcome.work();
      if (!goesOnAfter(outcome)) {
        return;
      }
      terms = keepFailures(sampler, terms, outcome);
    }
  }

  /** The scenario's own rule holds as soon as one schedule keeps it. No spurious wake-up helps. */
  private void seekEscape() {
    String rule = scenario.rules().get(0).id();
    Sampler sampler = sampler(Grain.COARSE);
    Terms terms = new Terms(Grain.COARSE, 0, null);
    boolean escaped = false;
    long spent = 0;
    for (int runs = 0;
        escaped
            ? spent < budget.samples() / 4
            : spent < 2 * budget.samples()
                || runs
                    < (evidence.suspects.containsKey(Rule.PROGRESS.id())
                        ? MIN_SAMPLES
                        : MIN_STARVED_SAMPLES);
        runs++) {
      sampler.begin();
      Outcome outcome = machine.run(scenario, terms, sampler);
      spent += outcome.work();
      if (!goesOnAfter(outcome)) {
        escaped = true;
        break;
      }
      Schedule whole =
          !escaped && outcome.completed() && outcome.failure(rule) == null
              ? Schedule.of(terms, outcome, outcome.choices().size())
              : null;
      terms = keepFailures(sampler, terms, outcome);
      if (whole != null) {
        escaped = settling.confirms(scenario, whole, Settling.SURE / 10);
        if (!escaped) {
          sampler.bePatient();
        }
      }
    }
    if (escaped) {
      evidence.suspects.remove(rule);
    }
  }

  /** Keeps the failures that rest on no false claim, and returns the terms of the next run. */
  private Terms keepFailures(Sampler sampler, Terms terms, Outcome outcome) {
    if (!outcome.failures().isEmpty()) {
      for (Suspect suspect : evidence.improvements(terms, outcome)) {
        if (!settling.confirms(scenario, suspect.schedule(), Settling.SURE)) {
          sampler.bePatient();
          break;
        }
        evidence.keep(suspect);
      }
    }
    Grain grain = terms.grain();
    long written = grain.written() | outcome.seen().written();
    return written == grain.written()
        ? terms
        : new Terms(new Grain(grain.racy(), written), terms.spuriousWakeUps(), null);
  }

  private Sampler sampler(Grain grain) {
    return new Sampler((settings.seed() * 31 + scenario.name().hashCode()) * 31 + grain.racy());
  }

  private boolean goesOnAfter(Outcome outcome) {
    evidence.count(outcome);
    unreportedWork += outcome.work();
    if (unreportedWork >= REPORT_EVERY_STEPS) {
      long newRuns = evidence.runs - reportedRuns;
      unreportedWork = 0;
      reportedRuns = evidence.runs;
      if (!listener.advanced(newRuns)) {
        evidence.halt = new Halt(Halt.Kind.ERROR, "The search was stopped.", null);
      }
    }
    return evidence.halt == null;
  }
}
