package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;
import synclab.harness.result.Halt;

/** What one run showed. Its choices are valid until the {@link Machine} starts another. */
public final class Outcome {
  private static final int SET_UP_WORK = 4;

  final IntList choices;
  private List<Failure> failures = List.of();
  private List<Integer> claimedSettles = List.of();
  @Nullable Halt halt;
  @Nullable String unprovable;
  boolean worked;
  boolean completed;
  long work = SET_UP_WORK;
  long written;
  long raced;

  Outcome(IntList choices) {
    this.choices = choices;
    choices.clear();
  }

  /** Records the failure, unless the rule is broken already. */
  boolean add(Rule rule) {
    if (failure(rule.id()) != null) {
      return false;
    }
    if (failures.isEmpty()) {
      failures = new ArrayList<>(2);
    }
    return failures.add(new Failure(rule, choices.size()));
  }

  void claimSettled() {
    if (claimedSettles.isEmpty()) {
      claimedSettles = new ArrayList<>();
    }
    claimedSettles.add(choices.size() - 1);
  }

  public IntList choices() {
    return choices;
  }

  public List<Failure> failures() {
    return failures;
  }

  public @Nullable Failure failure(String rule) {
    for (Failure failure : failures) {
      if (failure.rule().id().equals(rule)) {
        return failure;
      }
    }
    return null;
  }

  /** The positions of the choices that called the program settled while a strand could move. */
  public List<Integer> claimedSettles() {
    return claimedSettles;
  }

  public @Nullable Halt halt() {
    return halt;
  }

  /** Why equal hashes do not mean equal futures in this program, if the run showed that. */
  public @Nullable String unprovable() {
    return unprovable;
  }

  public boolean worked() {
    return worked;
  }

  /** Whether the script ran to its end. */
  public boolean completed() {
    return completed;
  }

  /** What the run cost, in steps; long loops and large states count as several. */
  public long work() {
    return work;
  }

  /** The locations that raced, and those written while threads ran. */
  public Grain seen() {
    return new Grain(raced, written);
  }
}
