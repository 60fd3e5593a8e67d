package synclab.grader.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.grading.Rerun;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.report.Format;
import synclab.grader.report.Invocation;
import synclab.grader.report.Verdict;
import synclab.grader.report.text.TextReport;
import synclab.harness.result.Replay;

/** {@code synclab replay}. */
@Command(
    name = "replay",
    description = "Run one failing schedule again, step by step.",
    sortOptions = false,
    abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "PATH", description = "The submission.")
  private Path path;

  @Parameters(index = "1", paramLabel = "TOKEN", description = "The token that a finding gave.")
  private String token;

  @Mixin private CourseOption course;
  @Mixin private JavaOption java;

  @Override
  public Integer call() {
    GradeOptions options = GradeOptions.defaults().withCourse(course.course()).withQuick(true);
    Path home = java.home();
    options = home == null ? options : options.withJavaHome(home);
    Submission submission = Intake.read(path);
    Rerun rerun;
    try (Grader grader = new Grader()) {
      rerun = grader.replay(submission, options, token.strip());
    }
    PrintWriter out = spec.commandLine().getOut();
    Invocation invocation = GradingOptions.invocation(path.toString(), options, Terminal.colour());
    if (rerun instanceof Rerun.NoSolution none) {
      out.print(Format.TEXT.renderer().render(none.report(), invocation));
      return none.report().verdict().exitCode();
    }
    Rerun.Ran ran = (Rerun.Ran) rerun;
    out.print(TextReport.replay(ran.report(), invocation));
    Replay outcome = ran.report().outcome();
    if (outcome instanceof Replay.Halted halted) {
      return Verdict.of(halted.halt()).exitCode();
    }
    return (outcome instanceof Replay.Fails ? Verdict.FAIL : Verdict.PASS).exitCode();
  }
}
