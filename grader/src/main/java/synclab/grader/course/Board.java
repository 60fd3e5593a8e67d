package synclab.grader.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.grader.Ink;
import synclab.grader.Program;
import synclab.grader.Terminal;
import synclab.grader.course.Standing.Stage;
import synclab.grader.report.text.Cells;
import synclab.harness.problem.Problem;

/**
 * Shows where a student stands on every problem, and what to do next.
 *
 * @param problems in the suggested order
 * @param standings by problem id
 * @param current the id of the problem that the student is working on, if that is known
 */
record Board(List<Problem<?>> problems, Map<String, Standing> standings, @Nullable String current) {
  private static final int LABEL_COLUMNS = 13;

  /** A line for each problem. */
  String table(boolean colour) {
    int ids = widest(Problem::id) + 2;
    int titles = widest(Problem::title) + 2;
    StringBuilder text = new StringBuilder();
    for (Problem<?> problem : problems) {
      Standing standing = standing(problem);
      String name =
          Cells.pad(problem.id(), ids) + Cells.pad(Terminal.safe(problem.title()), titles);
      String words = standing.stage().label + enclose(": ", standing.detail(), "");
      int room = Math.max(LABEL_COLUMNS, Markdown.COLUMNS - ids - titles);
      text.append(name).append(standing.stage().ink.paint(Cells.cut(words, room), colour));
      text.append('\n');
    }
    return text + "\n" + nextStep(colour);
  }

  /** A line or two for each stage, which leaves the screen to the report above it. */
  String summary(boolean colour) {
    StringBuilder text = new StringBuilder();
    for (Stage stage : Stage.values()) {
      List<String> entries =
          at(stage).map(p -> p.id() + enclose(" (", standing(p).detail(), ")")).toList();
      if (!entries.isEmpty()) {
        text.append(labelled(stage.label, stage.ink, String.join(", ", entries), colour));
      }
    }
    return text + nextStep(colour);
  }

  /** The problem in hand unless it passes; else the first that fails; else the first not begun. */
  Optional<Problem<?>> next() {
    Stream<Problem<?>> inHand =
        problems.stream()
            .filter(p -> p.id().equals(current) && standing(p).stage() != Stage.PASSED);
    return Stream.of(inHand, at(Stage.FAILING), at(Stage.NOT_STARTED), at(Stage.NOT_JUDGED))
        .flatMap(Function.identity())
        .findFirst();
  }

  private String nextStep(boolean colour) {
    String step =
        next()
            .map(this::step)
            .orElse("All pass the explorer. For every engine, run: " + Program.name() + " grade .");
    return labelled("next", Ink.STRONG, step, colour);
  }

  private String step(Problem<?> problem) {
    String file = Workspace.solutionFile(problem);
    return switch (standing(problem).stage()) {
      case NOT_STARTED -> "Read " + Workspace.statementFile(problem.id()) + ", then write " + file;
      case FAILING -> "Mend " + file;
      case NOT_JUDGED, PASSED ->
          "See why: " + Program.name() + " grade . --problem " + problem.id();
    };
  }

  private Stream<Problem<?>> at(Stage stage) {
    return problems.stream().filter(problem -> standing(problem).stage() == stage);
  }

  private Standing standing(Problem<?> problem) {
    return standings.getOrDefault(problem.id(), Standing.NOT_STARTED);
  }

  private int widest(Function<Problem<?>, String> column) {
    return problems.stream().map(column).mapToInt(Cells::width).reduce(0, Math::max);
  }

  private static String enclose(String before, String detail, String after) {
    return detail.isEmpty() ? "" : before + Terminal.safe(detail) + after;
  }

  private static String labelled(String label, Ink ink, String words, boolean colour) {
    List<String> lines = Cells.wrap(words, Markdown.COLUMNS - LABEL_COLUMNS);
    return ink.paint(Cells.pad(label, LABEL_COLUMNS), colour)
        + String.join("\n" + " ".repeat(LABEL_COLUMNS), lines)
        + "\n";
  }
}
