package synclab.grader.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Terminal;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.report.Format;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;

/** {@code synclab grade}. */
@Command(
    name = "grade",
    description = "Grade a .java file, or a folder or zip of them.",
    sortOptions = false,
    abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class GradeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PATH",
      description = "The submission. Problems are recognised by shape.")
  private Path path;

  @Mixin private GradingOptions grading;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: text.")
  private Format format = Format.TEXT;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the report to this file.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    GradeOptions options = grading.resolve();
    Submission submission = Intake.read(path);
    Report report;
    try (Grader grader = new Grader()) {
      report = grader.grade(submission, options, GradeListener.NONE);
    }
    Invocation invocation =
        GradingOptions.invocation(path.toString(), options, out == null && Terminal.colour());
    spec.commandLine().getOut().print(format.renderer().render(report, invocation));
    return report.verdict().exitCode();
  }
}
