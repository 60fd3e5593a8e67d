package synclab.harness.explore;

import java.util.SplittableRandom;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Chooser;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.IntList;

/**
 * Follows a {@link Schedule} as far as the program allows, and then lets each strand run on for as
 * long as it can. A choice that is not open is skipped, so a script with parts cut out, or made for
 * other code, still gives a run.
 */
final class Scripted implements Chooser {
  private static final int FAIR_AFTER = 32;
  private static final int MAX_STEPS = 2_000_000;

  private final int[] script;
  private final int patience;
  private final IntList options = new IntList();
  private int position;
  private int steps;
  private int quiet;
  private int needed;
  private boolean diverged;

  Scripted(int[] script) {
    this(script, 1);
  }

  /** {@code patience} multiplies how long it waits before it calls a spinning program settled. */
  Scripted(int[] script, int patience) {
    this.script = script;
    this.patience = patience;
  }

  boolean hasMore() {
    return position < script.length;
  }

  boolean diverged() {
    return diverged;
  }

  /** How much of the script the run needed: it would have made the other choices by itself. */
  int needed() {
    return needed;
  }

  @Override
  public int next(Execution execution) {
    if (++steps > MAX_STEPS) {
      return Choice.STOP;
    }
    quiet = execution.quiet();
    int natural = natural(execution);
    while (hasMore()) {
      int choice = script[position];
      if (choice == Choice.SETTLE && natural != Choice.SETTLE) {
        diverged = true;
        return natural;
      }
      position++;
      int made = choice == Schedule.CLAIM ? Choice.SETTLE : choice;
      if (execution.allows(made)) {
        needed = made == natural ? needed : position;
        return made;
      }
      diverged = true;
    }
    return natural;
  }

  @Override
  public int pick(int bound) {
    int natural = quiet < FAIR_AFTER ? 0 : (noise() >>> 1) % bound;
    if (!hasMore() || Choice.kind(script[position]) != Choice.PICK) {
      diverged |= hasMore();
      return natural;
    }
    int picked = Choice.value(script[position++]) % bound;
    needed = picked == natural ? needed : position;
    return picked;
  }

  private int natural(Execution execution) {
    int last = execution.current().index();
    if (quiet < FAIR_AFTER && execution.allows(Choice.of(Choice.RUN, last))) {
      return Choice.of(Choice.RUN, last);
    }
    if (quiet > (long) patience * Settling.patience(execution)) {
      return Choice.SETTLE;
    }
    execution.options(options);
    for (int i = 0; i < options.size() && quiet < FAIR_AFTER; i++) {
      if (Choice.kind(options.get(i)) == Choice.RUN) {
        return options.get(i);
      }
    }
    return Settling.fairChoice(options, last, noise());
  }

  /** Depends on the step alone, so that the rest of a run is the same wherever its script ends. */
  private int noise() {
    return new SplittableRandom(steps).nextInt();
  }
}
