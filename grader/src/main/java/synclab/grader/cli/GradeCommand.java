package synclab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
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
import synclab.grader.UsageException;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.report.Format;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.grader.worker.Jdk;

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
    PrintWriter err = spec.commandLine().getErr();
    GradeOptions options = grading.resolve();
    Submission submission = Intake.read(path);
    if (out != null) {
      checkWritable(out, options);
    }
    Jdk jdk = Jdk.choose(options.javaHome());
    if (!jdk.hasContinuations()) {
      err.println(
          "On JDK "
              + jdk.feature()
              + " the verdict is the same, but takes longer than on JDK 21 or newer.");
    }
    Report report;
    try (Grader grader = new Grader()) {
      report = grader.grade(submission, options, new ProgressLine(err, Terminal.interactive()));
    }
    Invocation invocation =
        GradingOptions.invocation(path.toString(), options, out == null && Terminal.colour());
    String document = format.renderer().render(report, invocation);
    if (out == null) {
      spec.commandLine().getOut().print(document);
    } else {
      write(out, document);
      err.println(
          Terminal.safe(
              report.verdict().id()
                  + ", "
                  + report.score()
                  + "/"
                  + report.maxScore()
                  + ". The report is in "
                  + out
                  + "."));
    }
    return report.verdict().exitCode();
  }

  /** Refuses before the grading what would fail after it, or would destroy an input. */
  private void checkWritable(Path file, GradeOptions options) {
    if (Files.isDirectory(file)) {
      throw new UsageException("--out: " + file + " is a folder; name a file");
    }
    try {
      Path course = options.course().file();
      if (Files.exists(file)
          && (file.toString().endsWith(".java")
              || Files.isSameFile(file, path)
              || (course != null && Files.isSameFile(file, course)))) {
        throw new UsageException(
            "--out: the report would overwrite " + file + "; name another file");
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw UsageException.cannot("write", file, e);
    }
  }

  private static void write(Path file, String document) {
    try {
      Files.write(file, document.getBytes(UTF_8));
    } catch (IOException e) {
      throw UsageException.cannot("write", file, e);
    }
  }
}
