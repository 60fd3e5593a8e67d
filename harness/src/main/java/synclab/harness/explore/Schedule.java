package synclab.harness.explore;

import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Outcome;
import synclab.harness.kernel.Terms;

/**
 * The choices of a run, as a script for another.
 *
 * <p>In a script, {@link Choice#SETTLE} means "go on until the program has settled", and {@link
 * #CLAIM} "it has settled now, although strands spin".
 */
final class Schedule {
  static final int CLAIM = Choice.of(Choice.SETTLE, 1);

  final Terms terms;
  final int[] choices;

  Schedule(Terms terms, int[] choices) {
    this.terms = terms;
    this.choices = choices;
  }

  /** The first {@code length} choices of a run. */
  static Schedule of(Terms terms, Outcome outcome, int length) {
    int[] choices = outcome.choices().prefix(length);
    for (int position : outcome.claimedSettles()) {
      if (position < length) {
        choices[position] = CLAIM;
      }
    }
    return new Schedule(terms, choices);
  }

  Schedule with(int[] others) {
    return new Schedule(terms, others);
  }

  boolean hasSpuriousWakeUp() {
    for (int choice : choices) {
      if (Choice.kind(choice) == Choice.SPURIOUS) {
        return true;
      }
    }
    return false;
  }

  /** How hard it is to follow: long, with many switches, or resting on the platform's whims. */
  int cost() {
    int cost = 0;
    int last = -1;
    for (int choice : choices) {
      int kind = Choice.kind(choice);
      if (kind != Choice.PICK) {
        cost += kind == Choice.SPURIOUS ? 1000 : kind == Choice.TIMEOUT ? 14 : 10;
        cost += Choice.value(choice) == last ? 0 : 4;
        last = Choice.value(choice);
      }
    }
    return cost;
  }
}
