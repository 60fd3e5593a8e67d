package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import synclab.harness.problem.Rule;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;

/** Shortens a long trace to the steps that explain the most. */
final class Abridging {
  static final int SLACK = 4;

  private static final int TAIL = 3;
  private static final int STINT = 3;
  private static final int RELAY_STEPS = 80;

  private static final int LONGEST_ASIDE = 4;

  /** A shorter gap shows only in the steps' numbers. */
  private static final int MARKED_GAP = 6;

  private final List<Row> rows;
  private final Finding finding;

  /** The last rows of the threads that end up stuck, and of those that hold what they wait for. */
  private final Set<Integer> lastWords = new HashSet<>();

  private final Set<String> culprits = new HashSet<>();

  private Abridging(List<Row> rows, Finding finding) {
    this.rows = rows;
    this.finding = finding;
    Map<String, Integer> lastRow = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i) instanceof Row.Shown shown) {
        if (shown.step().place() != null) {
          lastRow.put(shown.step().thread(), i);
        }
        if (shown.step().kind() == Step.Kind.FAULT) {
          culprits.add(shown.step().thread());
        }
      }
    }
    for (ThreadState state : Waiters.stuck(finding.trace())) {
      lastWords.add(lastRow.getOrDefault(state.thread(), -1));
      lastWords.add(lastRow.getOrDefault(state.heldBy(), -1));
    }
  }

  /** About {@code limit} rows, which together stand for the finding's trace. */
  static List<Row> abridge(Finding finding, int limit) {
    List<Step> steps = finding.trace().steps();
    List<Row> rows = steps.size() <= limit / 2 ? Row.all(steps) : Folding.fold(steps);
    List<Row> joined = joinAsides(rows);
    // Leaving out a step or two saves little, and may hide the one that matters.
    return joined.size() <= limit + SLACK ? joined : new Abridging(joined, finding).best(limit);
  }

  /** Tells in one row what a thread does in a row outside the student's code. */
  private static List<Row> joinAsides(List<Row> rows) {
    List<Row> joined = new ArrayList<>();
    for (Row row : rows) {
      int last = joined.size() - 1;
      if (last >= 0
          && joined.get(last) instanceof Row.Shown before
          && row instanceof Row.Shown next
          && isAside(before.step())
          && isAside(next.step())
          && before.step().thread().equals(next.step().thread())
          && before.size() < LONGEST_ASIDE) {
        Step.Kind kind =
            before.step().kind() == Step.Kind.EVENT ? Step.Kind.EVENT : next.step().kind();
        Step both =
            new Step(
                next.step().thread(),
                kind,
                null,
                before.step().text() + ", " + next.step().text(),
                List.of(),
                null);
        joined.set(last, new Row.Shown(before.number(), both, before.size() + 1));
      } else {
        joined.add(row);
      }
    }
    return joined;
  }

  private static boolean isAside(Step step) {
    return step.place() == null
        && step.kind() != Step.Kind.FAULT
        && step.kind() != Step.Kind.PLATFORM;
  }

  private List<Row> best(int limit) {
    int[] worth = IntStream.range(0, rows.size()).map(this::worth).toArray();
    List<Integer> ranked =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(i -> worth[i]).thenComparingInt(i -> i).reversed())
            .toList();
    for (int count = limit; ; count--) {
      List<Row> kept = keep(Set.copyOf(ranked.subList(0, count)));
      if (kept.size() <= limit) {
        return kept;
      }
    }
  }

  private List<Row> keep(Set<Integer> chosen) {
    List<Row> kept = new ArrayList<>();
    int gap = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // A fold refers to the steps before it, and means nothing without them.
      if (!chosen.contains(i) || (row instanceof Row.Fold && gap > 0)) {
        gap += row.size();
        continue;
      }
      markGap(kept, gap);
      kept.add(row);
      gap = 0;
    }
    markGap(kept, gap);
    return kept;
  }

  private static void markGap(List<Row> kept, int gap) {
    if (gap >= MARKED_GAP) {
      kept.add(new Row.Gap(gap));
    }
  }

  private int worth(int index) {
    if (!(rows.get(index) instanceof Row.Shown shown)) {
      return worth(index - 1);
    }
    Step step = shown.step();
    int worth =
        switch (step.kind()) {
          case FAULT -> 1000;
          case PLATFORM -> 200;
          case WAKE -> 100;
          case EVENT -> 55;
          case WAIT -> 45;
          case ACCESS -> 40;
          case SYNC, RETURN, CALL -> 25;
        };
    if (culprits.isEmpty()
        && !finding.rule().equals(Rule.PROGRESS.id())
        && finding.trace().steps().size() > RELAY_STEPS) {
      // Nothing goes wrong at one step, as in starvation: the start shows what then goes on.
      return lastWords.contains(index) ? 1 : -index;
    }
    worth += index >= rows.size() - TAIL ? 500 : 25 * index / rows.size();
    worth += lastWords.contains(index) ? 40 : 0;
    worth += beforeOvertaking(index, step.thread()) * (culprits.contains(step.thread()) ? 2 : 1);
    worth += culprits.contains(step.thread()) ? 10 : 0;
    worth += isCited(step) ? 35 : 0;
    return worth;
  }

  /** What a thread saw just before others overtook it is what it may wrongly rely on later. */
  private int beforeOvertaking(int index, String thread) {
    int last = index;
    while (last - index < STINT && isBy(last + 1, thread)) {
      last++;
    }
    boolean overtaken =
        last + STINT < rows.size()
            && IntStream.rangeClosed(last + 1, last + STINT).noneMatch(i -> isBy(i, thread))
            && rows.get(last) instanceof Row.Shown shown
            && shown.step().place() != null
            && shown.step().kind() != Step.Kind.WAIT;
    return overtaken ? 40 - 8 * (last - index) : 0;
  }

  private boolean isBy(int index, String thread) {
    return index < rows.size()
        && rows.get(index) instanceof Row.Shown shown
        && shown.step().thread().equals(thread);
  }

  /**
   * Whether the finding's words point at this step's line, as they do for both halves of a race.
   */
  private boolean isCited(Step step) {
    Place place = step.place();
    if (place == null) {
      return false;
    }
    Diagnosis diagnosis = finding.diagnosis();
    String words = finding.message() + " " + (diagnosis == null ? "" : diagnosis.detail());
    return place.equals(finding.place())
        || Pattern.compile("(\\.java:|line )" + place.line() + "\\b").matcher(words).find();
  }
}
