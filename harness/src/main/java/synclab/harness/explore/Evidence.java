package synclab.harness.explore;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Failure;
import synclab.harness.kernel.Outcome;
import synclab.harness.kernel.Terms;
import synclab.harness.problem.Scenario;
import synclab.harness.result.ApiUse;
import synclab.harness.result.Coverage;
import synclab.harness.result.Halt;

/** What the runs of one scenario have shown so far. */
final class Evidence {
  final Scenario<?> scenario;
  private final Set<String> skippedRules;

  /** The simplest failing schedule of each rule, by the rule's id. */
  final Map<String, Suspect> suspects = new LinkedHashMap<>();

  long runs;
  long racy;
  boolean worked;
  @Nullable Halt halt;
  @Nullable Coverage coverage;
  List<ApiUse> apis = List.of();

  Evidence(Scenario<?> scenario, Set<String> skippedRules) {
    this.scenario = scenario;
    this.skippedRules = skippedRules;
  }

  /** Counts a run, but for its failures. */
  void count(Outcome outcome) {
    runs++;
    racy |= outcome.seen().racy();
    worked |= outcome.worked();
    halt = outcome.halt();
  }

  /** The run's failures that are worth keeping: of a new rule, or much shorter. */
  List<Suspect> improvements(Terms terms, Outcome outcome) {
    List<Suspect> better = List.of();
    for (int i = 0; i < outcome.failures().size(); i++) {
      Failure failure = outcome.failures().get(i);
      Suspect known = suspects.get(failure.rule().id());
      if (!skippedRules.contains(failure.rule().id())
          && (known == null || outcome.claimedSettles().isEmpty())) {
        Schedule schedule = Schedule.of(terms, outcome, failure.choices());
        if (known == null || schedule.cost() < known.schedule().cost()) {
          better = new ArrayList<>(better);
          better.add(new Suspect(failure.rule(), scenario, schedule));
        }
      }
    }
    return better;
  }

  void keep(Suspect suspect) {
    suspects.put(suspect.rule().id(), suspect);
  }

  boolean breaksRequiredRule() {
    for (Suspect suspect : suspects.values()) {
      if (suspect.rule().required()) {
        return true;
      }
    }
    return false;
  }
}
