package synclab.harness.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.kernel.Machine;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.result.ApiUse;
import synclab.harness.result.Coverage;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;

/**
 * One judging of one solution. Scenarios are searched side by side and merged in their own order,
 * so the result does not depend on the number of cores. A rule's finding comes from the first, and
 * so the smallest, scenario that breaks it.
 */
final class Exploration {
  /** Races can hide others, but a few rounds of switching at them show what they lead to. */
  private static final int RACE_ROUNDS = 2;

  private final Target target;
  private final Settings settings;
  private final Progress progress;
  private final Hosts hosts;
  private final AtomicLong runsSoFar = new AtomicLong();
  private volatile boolean over;

  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final Map<String, Suspect> told = new HashMap<>();
  private final Map<String, Coverage> coverage = new LinkedHashMap<>();
  private final Map<String, ApiUse> apis = new TreeMap<>();
  private long runs;
  private long racy;
  private boolean worked;
  private @Nullable Halt halt;

  Exploration(Target target, Settings settings, Progress progress, Hosts hosts) {
    this.target = target;
    this.settings = settings;
    this.progress = progress;
    this.hosts = hosts;
  }

  static long millisSince(long nanoTime) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanoTime);
  }

  EngineResult run(long start) {
    List<Scenario<?>> scenarios = new ArrayList<>(target.scenarios());
    scenarios.removeIf(
        s ->
            s.kind() == Scenario.Kind.SOME_SCHEDULE
                && settings.skippedRules().contains(s.rules().get(0).id()));
    try (Hosts teller = new Hosts(1)) {
      searchAll(scenarios, Search::run, teller);
      scenarios.removeIf(scenario -> scenario.kind() == Scenario.Kind.SOME_SCHEDULE);
      long switched = 0;
      for (int round = 0; round < RACE_ROUNDS && !over && racy != switched; round++) {
        long known = racy;
        searchAll(scenarios, search -> search.rerun(known), teller);
        switched = known;
      }
    } finally {
      over = true;
    }
    if (racy != 0) {
      coverage.replaceAll(
          (name, c) ->
              c.exhaustive()
                  ? new Coverage(
                      name,
                      c.rules(),
                      c.core(),
                      false,
                      c.schedules(),
                      c.spuriousWakeUps(),
                      "it has a data race")
                  : c);
    }
    Set<String> judged = new LinkedHashSet<>(findings.keySet());
    if (halt == null && !isNotStarted()) {
      coverage.values().forEach(scenario -> judged.addAll(scenario.rules()));
    }
    judged.removeAll(settings.skippedRules());
    return new EngineResult(
        Explorer.NAME,
        null,
        runs,
        millisSince(start),
        List.copyOf(judged),
        List.copyOf(findings.values()),
        List.copyOf(coverage.values()),
        halt,
        worked,
        List.copyOf(apis.values()));
  }

  private void searchAll(
      List<Scenario<?>> scenarios, Function<Search, Evidence> how, Hosts teller) {
    List<Future<@Nullable Evidence>> searches = new ArrayList<>();
    for (Scenario<?> scenario : scenarios) {
      searches.add(hosts.<@Nullable Evidence>submit(() -> over ? null : search(scenario, how)));
    }
    for (Future<@Nullable Evidence> search : searches) {
      Evidence evidence = Hosts.join(search);
      if (evidence != null && !over) {
        merge(evidence, teller);
        over = halt != null || isNotStarted();
      }
    }
  }

  /** Whether it is still a skeleton, of which further scenarios would say nothing new. */
  private boolean isNotStarted() {
    Finding crash = findings.get(Rule.NO_CRASH.id());
    return !worked
        && crash != null
        && crash.diagnosis() != null
        && crash.diagnosis().pattern() == Diagnosis.Pattern.NOT_STARTED;
  }

  private Evidence search(Scenario<?> scenario, Function<Search, Evidence> how) {
    Search.Listener listener =
        newRuns -> {
          progress.advanced(scenario.name(), runsSoFar.addAndGet(newRuns));
          return !over;
        };
    try (Machine machine = new Machine(target.program(), settings)) {
      return how.apply(new Search(machine, scenario, settings, target.endlessLoops(), listener));
    }
  }

  /** A fault that needs no spurious wake-up teaches more, so it is worth a larger core scenario. */
  private boolean isBetter(Suspect suspect) {
    Suspect known = told.get(suspect.rule().id());
    return known == null
        || (known.schedule().hasSpuriousWakeUp()
            && !suspect.schedule().hasSpuriousWakeUp()
            && suspect.scenario().kind() == Scenario.Kind.CORE);
  }

  private void merge(Evidence evidence, Hosts teller) {
    runs += evidence.runs;
    racy |= evidence.racy;
    worked |= evidence.worked;
    halt = evidence.halt;
    evidence.apis.forEach(use -> apis.putIfAbsent(use.api(), use));
    String name = evidence.scenario.name();
    Coverage first = coverage.get(name);
    if (first != null) {
      coverage.put(
          name,
          new Coverage(
              name,
              first.rules(),
              first.core(),
              first.exhaustive(),
              first.schedules() + evidence.runs,
              first.spuriousWakeUps(),
              first.whyNot()));
    } else if (evidence.coverage != null && halt == null) {
      coverage.put(name, evidence.coverage);
    }
    for (Suspect suspect : evidence.suspects.values()) {
      if (isBetter(suspect)) {
        told.put(suspect.rule().id(), suspect);
        Finding finding =
            Hosts.join(teller.submit(() -> new Retelling(target, settings).finding(suspect)));
        findings.put(finding.rule(), finding);
        progress.found(finding);
      }
    }
  }
}
