package synclab.grader.course;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import synclab.grader.Ink;
import synclab.grader.Terminal;
import synclab.grader.cli.GradingOptions;
import synclab.grader.course.Standing.Stage;
import synclab.grader.grading.GradeListener;
import synclab.grader.report.Format;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.grader.report.text.Cells;
import synclab.harness.problem.Problem;
import synclab.harness.result.Finding;

/** One session of {@code watch}: what it has seen, and what it shows when that changes. */
final class Watcher {
  /** Keeps the scroll-back, where the report before this one stays. */
  private static final String CLEAR_SCREEN = "\u001b[H\u001b[2J";

  private final Desk desk;
  private final PrintWriter out;
  private final Display display;
  private final Map<String, Standing> standings = new HashMap<>();
  private @Nullable Snapshot graded;
  private Board board = new Board(List.of(), Map.of(), null);

  /** Where the output goes. */
  enum Display {
    LOG,
    TERMINAL,
    COLOUR_TERMINAL
  }

  Watcher(Desk desk, PrintWriter out, Display display) {
    this.desk = desk;
    this.out = out;
    this.display = display;
  }

  /** Grades the problems that differ from the last snapshot, and shows the result. */
  void update(Snapshot now) {
    Snapshot before = graded;
    graded = now;
    List<Problem<?>> due =
        now.problems().stream().filter(problem -> isDue(problem, before, now)).toList();
    if (due.isEmpty() && before != null) {
      return;
    }
    clear();
    Map<String, Report> reports = new HashMap<>();
    for (Problem<?> problem : due) {
      Standing standing = desk.known(problem, now).orElse(null);
      // A save deserves a report even if the result is known, as it is after an undo.
      if (standing == null || (before != null && !now.untouched(problem))) {
        standing = Desk.standing(grade(problem, now, reports));
      }
      standings.put(problem.id(), standing);
    }
    Problem<?> focus = before == null ? firstFailing(now.problems()) : focus(due);
    if (focus != null && !reports.containsKey(focus.id()) && !now.untouched(focus)) {
      grade(focus, now, reports);
    }
    board = new Board(now.problems(), Map.copyOf(standings), focus == null ? null : focus.id());
    show(focus == null ? null : reports.get(focus.id()));
  }

  /** Shows the next hint on the problem that the student should work on. */
  void hint() {
    out.println();
    out.println(
        board
            .next()
            .map(problem -> new Hints(problem, colour()).next(new Memory(desk.workspace())))
            .orElse("Every problem passes, so there is nothing to hint at.\n"));
    prompt();
  }

  private boolean isDue(Problem<?> problem, @Nullable Snapshot before, Snapshot now) {
    return before == null
        || !standings.containsKey(problem.id())
        || desk.changed(problem, before, now);
  }

  /** Of the problems that a save touched: the one in hand, else one that fails, else any. */
  private Problem<?> focus(List<Problem<?>> due) {
    Problem<?> failing = firstFailing(due);
    return due.stream()
        .filter(problem -> problem.id().equals(board.current()))
        .findFirst()
        .orElse(failing == null ? due.get(0) : failing);
  }

  private @Nullable Problem<?> firstFailing(List<Problem<?>> problems) {
    return problems.stream()
        .filter(p -> standings.getOrDefault(p.id(), Standing.NOT_STARTED).stage() == Stage.FAILING)
        .findFirst()
        .orElse(null);
  }

  private Report grade(Problem<?> problem, Snapshot now, Map<String, Report> reports) {
    out.println("Grading " + problem.id() + " ...");
    out.flush();
    Report report = desk.grade(problem, now, new FirstFinding());
    reports.put(problem.id(), report);
    return report;
  }

  private void show(@Nullable Report report) {
    clear();
    if (report != null) {
      out.println(Format.TEXT.renderer().render(report, invocation()));
    }
    out.print(board.summary(colour()));
    prompt();
  }

  /** Names the workspace and its course file as the student would, to keep commands short. */
  private Invocation invocation() {
    Path root = desk.workspace().root();
    Path course = root.resolve(Workspace.COURSE_FILE);
    String path = Workspace.fromHere(root).toString();
    List<String> options =
        GradingOptions.invocation(path, desk.options(), colour()).replayOptions().stream()
            .map(
                word ->
                    word.equals(course.toString()) ? Workspace.fromHere(course).toString() : word)
            .toList();
    return new Invocation(path, options, colour());
  }

  private void prompt() {
    String keys = display == Display.LOG ? "" : " Type h for a hint or q to quit, then Enter.";
    out.println(Ink.FAINT.paint("Watching: save a file to grade it." + keys, colour()));
    out.flush();
  }

  private void clear() {
    out.print(display == Display.LOG ? "\n" : CLEAR_SCREEN);
  }

  private boolean colour() {
    return display == Display.COLOUR_TERMINAL;
  }

  /** Tells of the first broken rule at once, while the search for the others goes on. */
  private final class FirstFinding implements GradeListener {
    private boolean told;

    @Override
    public void found(String problem, Finding finding) {
      if (!told) {
        told = true;
        String words = Terminal.safe("Found (" + finding.rule() + "): " + finding.message());
        Cells.wrap(words, Markdown.COLUMNS).forEach(out::println);
        out.flush();
      }
    }
  }
}
