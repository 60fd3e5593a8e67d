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
import synclab.harness.result.Diagnosis;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;

/** Shortens a long trace to the steps that explain the most. The end always stays. */
final class Abridging {
  private static final int TAIL = 3;

  /** A shorter gap shows only in the steps' numbers. */
  private static final int MARKED_GAP = 6;

  private final List<Row> rows;
  private final Finding finding;
  private final Set<Integer> waitsAtTheEnd = new HashSet<>();
  private final Set<String> culprits = new HashSet<>();

  private Abridging(List<Row> rows, Finding finding) {
    this.rows = rows;
    this.finding = finding;
    Map<String, Integer> lastRow = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i) instanceof Row.Shown shown) {
        lastRow.put(shown.step().thread(), i);
        if (shown.step().kind() == Step.Kind.FAULT) {
          culprits.add(shown.step().thread());
        }
      }
    }
    for (ThreadState state : Waiters.stuck(finding.trace())) {
      waitsAtTheEnd.add(lastRow.getOrDefault(state.thread(), -1));
    }
  }

  /** At most {@code limit} rows, which together stand for the finding's trace. */
  static List<Row> abridge(Finding finding, int limit) {
    List<Step> steps = finding.trace().steps();
    List<Row> rows = steps.size() <= limit / 2 ? Row.all(steps) : Folding.fold(steps);
    return rows.size() <= limit ? rows : new Abridging(rows, finding).best(limit);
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
          case PLATFORM -> 100;
          case WAKE -> 65;
          case EVENT -> 55;
          case WAIT -> 45;
          case ACCESS -> 35;
          case RETURN, SYNC -> 30;
          case CALL -> 25;
        };
    worth += index >= rows.size() - TAIL ? 500 : 40 * index / rows.size();
    worth += index == 0 ? 40 : 0;
    worth += waitsAtTheEnd.contains(index) ? 40 : 0;
    worth += culprits.contains(step.thread()) ? 15 : 0;
    worth += isCited(step) ? 35 : 0;
    return worth;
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
