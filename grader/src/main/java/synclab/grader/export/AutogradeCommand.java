package synclab.grader.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import synclab.grader.cli.GradingOptions;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.report.Invocation;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.report.ci.GradescopeReport;

/**
 * What the exported autograders run: {@code grade --format gradescope}, but saved after each
 * problem, so that a time limit costs only those still to come. Each set-up carries the jar that it
 * calls, so this command is no promise to anyone else.
 */
@Command(name = "autograde", hidden = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class AutogradeCommand implements Callable<Integer> {
  /** The platform's paths mean nothing to a student, who replays in their own folder. */
  private static final Invocation AT_HOME = Invocation.of(".");

  @Parameters(paramLabel = "PATH")
  private Path path;

  @Option(names = "--out", paramLabel = "FILE", required = true)
  private Path out;

  @Mixin private GradingOptions grading;

  @Override
  public Integer call() {
    GradeOptions options = grading.resolve();
    Submission submission = Intake.read(path);
    List<ProblemReport> done = new ArrayList<>();
    GradeListener saver =
        new GradeListener() {
          @Override
          public void graded(ProblemReport problem) {
            done.add(problem);
            save(
                new Report(
                    Verdict.ERROR,
                    "Grading stopped early, so only the problems below are counted. Tell the course staff.",
                    options.seed(),
                    List.copyOf(done),
                    List.of(),
                    submission.sources(),
                    submission.notes()));
          }
        };
    try (Grader grader = new Grader()) {
      Report report = grader.grade(submission, options, saver);
      save(report);
      return report.verdict() == Verdict.ERROR ? Verdict.ERROR.exitCode() : 0;
    }
  }

  private void save(Report report) {
    Destination.replace(
        out, new GradescopeReport().render(report, AT_HOME).getBytes(StandardCharsets.UTF_8));
  }
}
