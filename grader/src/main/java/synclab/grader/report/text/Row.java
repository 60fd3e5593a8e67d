package synclab.grader.report.text;

import java.util.List;
import java.util.stream.IntStream;
import synclab.harness.result.Step;

/** A line of a trace as it is shown: one step, or a remark that stands for several. */
sealed interface Row {
  /** A step with its number in the whole trace, from 1; or {@code size} of them told as one. */
  record Shown(int number, Step step, int size) implements Row {
    Shown(int number, Step step) {
      this(number, step, 1);
    }
  }

  /** Steps that repeat the ones before them. */
  record Fold(int size, String text) implements Row {}

  /** Steps that are left out. */
  record Gap(int size) implements Row {}

  /** How many steps this row stands for. */
  int size();

  /** A row for every step. */
  static List<Row> all(List<Step> steps) {
    return IntStream.range(0, steps.size())
        .<Row>mapToObj(i -> new Shown(i + 1, steps.get(i)))
        .toList();
  }
}
