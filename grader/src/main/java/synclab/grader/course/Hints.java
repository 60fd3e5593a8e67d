package synclab.grader.course;

import java.util.List;
import synclab.grader.Program;
import synclab.grader.UsageException;
import synclab.harness.problem.Problem;

/** The hints on one problem, laid out for a terminal. */
final class Hints {
  private final String id;
  private final List<String> hints;
  private final boolean colour;

  Hints(Problem<?> problem, boolean colour) {
    id = problem.id();
    hints = Texts.hints(problem);
    this.colour = colour;
  }

  /** The first hint that has not been given yet, or else the last one again. */
  String next(Memory memory) {
    int number = Math.min(memory.hintsGiven(id) + 1, hints.size());
    memory.gaveHints(id, number);
    return show(number, "Try it before you ask again.");
  }

  /** The hint with this number, counted from 1, which leaves the place in the series as it is. */
  String numbered(int number) {
    if (!hints.isEmpty() && (number < 1 || number > hints.size())) {
      throw new UsageException(id + " has hints 1 to " + hints.size() + ", and no " + number);
    }
    return show(number, "For the next: " + command(number + 1));
  }

  private String command(int number) {
    return "`" + Program.name() + " hint " + id + " " + number + "`";
  }

  private String show(int number, String ifThereAreMore) {
    if (hints.isEmpty()) {
      return id + " has no hints.\n";
    }
    String last = "That is the last hint. To read an earlier one: " + command(1);
    return Markdown.render(
        "## Hint %d of %d: %s\n%s"
            .formatted(
                number,
                hints.size(),
                hints.get(number - 1),
                number < hints.size() ? ifThereAreMore : last),
        colour);
  }
}
