package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;

/**
 * The terms of one run.
 *
 * @param grain where it may switch
 * @param spuriousWakeUps how many it may have
 * @param stopAt the id of a rule whose failure ends it, if any
 */
public record Terms(Grain grain, int spuriousWakeUps, @Nullable String stopAt) {
  public Terms stoppingAt(Rule rule) {
    return new Terms(grain, spuriousWakeUps, rule.id());
  }
}
