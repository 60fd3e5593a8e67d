package synclab.grader.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import synclab.grader.UsageException;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Problem;

/** Grades the problems of one workspace with the explorer, and keeps their standing. */
final class Desk {
  private final Workspace workspace;
  private final GradeOptions options;
  private final Grader grader;
  private final Memory memory;

  /** What a result depends on besides the sources: the grader itself, and the course. */
  private final String setting;

  Desk(Workspace workspace, GradeOptions options, Grader grader) {
    this.workspace = workspace;
    this.options = options.withCourse(workspace.course(options.course())).withQuick(true);
    this.grader = grader;
    memory = new Memory(workspace);
    List<Path> files = new ArrayList<>(this.options.course().jars());
    Optional.ofNullable(this.options.course().file()).ifPresent(files::add);
    Scaffold.ownJar().ifPresent(files::add);
    setting = files.stream().map(Desk::stamp).toList() + " " + options.javaHome();
  }

  Workspace workspace() {
    return workspace;
  }

  GradeOptions options() {
    return options;
  }

  /** Reads the sources as they are now. */
  Snapshot look() {
    return new Snapshot(Intake.read(workspace.root()), workspace.problems(options.course()));
  }

  /** Whether the problem's result may differ between two snapshots. */
  boolean changed(Problem<?> problem, Snapshot before, Snapshot after) {
    return !before.fingerprint(problem, setting).equals(after.fingerprint(problem, setting));
  }

  /** The problem's standing, if it is known without grading. */
  Optional<Standing> known(Problem<?> problem, Snapshot snapshot) {
    return snapshot.untouched(problem)
        ? Optional.of(Standing.NOT_STARTED)
        : memory.standing(problem.id(), snapshot.fingerprint(problem, setting));
  }

  Report grade(Problem<?> problem, Snapshot snapshot, GradeListener listener) {
    Report report =
        grader.grade(snapshot.submission(), options.withProblems(List.of(problem.id())), listener);
    if (report.verdict() != Verdict.ERROR) { // That may not happen again.
      memory.graded(problem.id(), snapshot.fingerprint(problem, setting), standing(report));
    }
    return report;
  }

  /** The standing that follows from a report of {@link #grade}. */
  static Standing standing(Report report) {
    return Standing.of(report.problems().get(0));
  }

  private static String stamp(Path file) {
    try {
      return Files.size(file) + "@" + Files.getLastModifiedTime(file).toMillis();
    } catch (IOException e) {
      throw UsageException.cannot("read", file, e);
    }
  }
}
