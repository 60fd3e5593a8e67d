package synclab.harness.explore;

import java.util.Arrays;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Failure;
import synclab.harness.kernel.IntList;
import synclab.harness.kernel.Machine;
import synclab.harness.kernel.Outcome;

/** Makes a failing schedule short and calm: fewer threads, fewer steps, fewer switches. */
final class Shrinker {
  private static final int STEPS = 40_000;

  private final Machine machine;
  private final Suspect suspect;
  private final Settling settling;
  private Schedule best;
  private long spent;

  Shrinker(Machine machine, Suspect suspect, Settling settling) {
    this.machine = machine;
    this.suspect = suspect;
    this.settling = settling;
    best =
        new Schedule(
            suspect.schedule().terms.stoppingAt(suspect.rule()), suspect.schedule().choices);
  }

  Schedule shrink() {
    Schedule original = best;
    int cost;
    do {
      cost = best.cost();
      dropStrands();
      dropStretches();
      joinStretches();
    } while (best.cost() < cost && hasBudget());
    return settling.confirms(suspect.scenario(), best, Settling.SURE) ? best : original;
  }

  private void dropStrands() {
    int last = 0;
    for (int choice : best.choices) {
      last = Math.max(last, strandOf(choice));
    }
    for (int strand = last; strand > 0; strand--) {
      IntList kept = new IntList();
      int owner = 0;
      for (int choice : best.choices) {
        owner = Choice.kind(choice) == Choice.PICK ? owner : strandOf(choice);
        if (owner != strand) {
          kept.add(choice);
        }
      }
      if (kept.size() < best.choices.length) {
        improves(kept.prefix(kept.size()));
      }
    }
  }

  private void dropStretches() {
    for (int length = best.choices.length; length > 0; length /= 2) {
      for (int end = best.choices.length; end > 0 && hasBudget(); end -= length) {
        end = Math.min(end, best.choices.length);
        int start = Math.max(0, end - length);
        int[] shorter = Arrays.copyOf(best.choices, best.choices.length - (end - start));
        System.arraycopy(best.choices, end, shorter, start, shorter.length - start);
        improves(shorter);
      }
    }
  }

  /** Moves two stretches of one strand together, either up or down. */
  private void joinStretches() {
    for (int start = 0; start < best.choices.length && hasBudget(); start = endOfStretch(start)) {
      int[] choices = best.choices;
      int end = endOfStretch(start);
      int next = end;
      while (next < choices.length && strandOf(choices[next]) != strandOf(choices[start])) {
        next++;
      }
      if (next < choices.length && !improves(swapped(choices, end, next, endOfStretch(next)))) {
        improves(swapped(choices, start, end, next));
      }
      if (start >= best.choices.length) {
        return;
      }
    }
  }

  private int endOfStretch(int start) {
    int[] choices = best.choices;
    int end = start + 1;
    while (end < choices.length
        && (Choice.kind(choices[end]) == Choice.PICK
            || strandOf(choices[end]) == strandOf(choices[start]))) {
      end++;
    }
    return end;
  }

  private static int[] swapped(int[] choices, int start, int middle, int end) {
    int[] result = choices.clone();
    System.arraycopy(choices, middle, result, start, end - middle);
    System.arraycopy(choices, start, result, start + end - middle, middle - start);
    return result;
  }

  private static int strandOf(int choice) {
    return Choice.kind(choice) == Choice.PICK
        ? -1
        : Choice.kind(choice) == Choice.SETTLE ? 0 : Choice.value(choice);
  }

  private boolean hasBudget() {
    return spent + settling.work < STEPS;
  }

  private boolean improves(int[] script) {
    if (!hasBudget()) {
      return false;
    }
    Outcome outcome = machine.run(suspect.scenario(), best.terms, new Scripted(script));
    spent += outcome.work();
    Failure failure = outcome.failure(suspect.rule().id());
    if (failure == null) {
      return false;
    }
    Schedule found = Schedule.of(best.terms, outcome, failure.choices());
    boolean better =
        found.cost() < best.cost() && settling.confirms(suspect.scenario(), found, Settling.LIKELY);
    if (better) {
      best = found;
    }
    return better;
  }
}
