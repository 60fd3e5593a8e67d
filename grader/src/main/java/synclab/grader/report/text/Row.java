package synclab.grader.report.text;

import java.util.List;
import java.util.stream.IntStream;
import synclab.harness.result.Step;

/** A line of a trace as it is shown: one step, or a remark that stands for several. */
sealed interface Row {
  /** A step, with its number in the whole trace, from 1. */
  record Shown(int number, Step step) implements Row {}

  /** Steps that repeat the ones before them. */
  record Fold(int size, String text) implements Row {}

  /** Steps that are left out. */
  record Gap(int size) implements Row {}

  /** How many steps this row stands for. */
  default int size() {
    return 1;
  }

  /** A row for every step. */
  static List<Row> all(List<Step> steps) {
    return IntStream.range(0, steps.size())
        .<Row>mapToObj(i -> new Shown(i + 1, steps.get(i)))
        .toList();
  }
}
