package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Place;
import synclab.harness.result.Step;

/** Tells repeated steps once: the turns of a loop, and threads of one role that do the same. */
final class Folding {
  private static final int LONGEST_BLOCK = 40;
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** A step without its numbers, so that "takes forks[0]" is like "takes forks[1]". */
  private record Outline(String role, Step.Kind kind, @Nullable Place place, String text) {}

  /** A block of steps that comes {@code times} times in a row. */
  private record Repeat(int start, int length, int times) {
    int hidden() {
      return length * (times - 1);
    }

    int end() {
      return start + length * times;
    }
  }

  private final List<Step> steps;
  private final List<Outline> outlines;

  private Folding(List<Step> steps) {
    this.steps = steps;
    this.outlines =
        steps.stream()
            .map(s -> new Outline(blur(s.thread()), s.kind(), s.place(), blur(s.text())))
            .toList();
  }

  static List<Row> fold(List<Step> steps) {
    return new Folding(steps).rows(0, steps.size());
  }

  private static String blur(String text) {
    return NUMBER.matcher(text).replaceAll("#");
  }

  private List<Row> rows(int from, int to) {
    List<Row> rows = new ArrayList<>();
    int next = from;
    while (next < to) {
      Repeat repeat = longestRepeat(next, to);
      if (repeat.hidden() < 2) {
        rows.add(new Row.Shown(next + 1, steps.get(next)));
        next++;
      } else {
        rows.addAll(rows(next, next + repeat.length()));
        rows.add(new Row.Fold(repeat.hidden(), describe(repeat)));
        next = repeat.end();
      }
    }
    return rows;
  }

  private Repeat longestRepeat(int start, int limit) {
    Repeat best = new Repeat(start, 1, 1);
    for (int length = 1; length <= LONGEST_BLOCK && start + 2 * length <= limit; length++) {
      int end = start + length;
      while (end < limit
          && steps.get(end).kind() != Step.Kind.FAULT
          && outlines.get(end).equals(outlines.get(end - length))) {
        end++;
      }
      Repeat repeat = new Repeat(start, length, (end - start) / length);
      // Between just two look-alikes, the difference in their numbers may be the whole point.
      if (repeat.hidden() > best.hidden() && (repeat.times() > 2 || sameWords(repeat))) {
        best = repeat;
      }
    }
    return best;
  }

  private boolean sameWords(Repeat repeat) {
    return alike(repeat, Step::text);
  }

  private boolean alike(Repeat repeat, Function<Step, String> aspect) {
    return IntStream.range(repeat.start() + repeat.length(), repeat.end())
        .allMatch(
            i -> aspect.apply(steps.get(i)).equals(aspect.apply(steps.get(i - repeat.length()))));
  }

  private String describe(Repeat repeat) {
    int first = repeat.start() + 1;
    int last = repeat.start() + repeat.length();
    String block = first == last ? "step " + first : "steps " + first + "-" + last;
    if (alike(repeat, Step::thread)) {
      return block
          + " again, "
          + Words.count(repeat.times() - 1, "more time")
          + (sameWords(repeat) ? "" : ", with other values");
    }
    String threads =
        Words.threads(steps.subList(last, repeat.end()).stream().map(Step::thread).toList());
    return (first == last ? "the same" : "the same as " + block) + " for " + threads;
  }
}
