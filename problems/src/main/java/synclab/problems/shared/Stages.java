package synclab.problems.shared;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Use;

/** Steps that the directors of several problems take. */
public final class Stages {
  private Stages() {}

  /** Runs {@code body} to its end on a thread of its own. */
  public static void alone(Run<?> run, String name, Runnable body) {
    run.finish(List.of(run.startNamed(name, body)));
  }

  /**
   * Lets the engine freeze {@code victim} at any step, and breaks {@code rule} if that keeps one of
   * {@code others} from finishing. Ends with the victim thawed and every actor done.
   */
  public static void freeze(Run<?> run, Rule rule, Actor victim, Actor... others) {
    victim.mayFreeze();
    run.settle();
    for (Actor other : others) {
      if (victim.frozen() && !other.done()) {
        run.fail(
            rule,
            "While " + victim + " is frozen in the middle of a call, " + other + " cannot finish.");
      }
    }
    victim.thaw();
    run.finish();
  }

  /** Settles, and breaks {@code rule} if one of {@code actors} still waits {@code when}. */
  public static void expectDone(Run<?> run, Rule rule, String when, Actor... actors) {
    run.settle();
    for (Actor actor : actors) {
      if (!actor.done()) {
        run.fail(rule, "A call by " + actor + " is still waiting " + when + ".");
      }
    }
  }

  /** Accepts the uses of any of {@code types}, for {@link Run#forbid}. */
  public static Predicate<Use> anyOf(Class<?>... types) {
    return use -> Arrays.stream(types).anyMatch(use::is);
  }
}
