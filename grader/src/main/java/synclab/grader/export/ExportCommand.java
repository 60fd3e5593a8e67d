package synclab.grader.export;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import synclab.grader.Spelling;
import synclab.grader.Terminal;
import synclab.grader.UsageException;
import synclab.grader.cli.CourseOption;
import synclab.grader.report.text.Words;

/** {@code synclab export}. */
@Command(
    name = "export",
    description = "Write a ready-made set-up for a grading platform.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ExportCommand implements Runnable {
  static final List<Kind> KINDS =
      List.of(
          new GithubKind(),
          new GradescopeKind(),
          new Classroom50Kind(),
          new GithubMatrixKind(),
          new SlurmKind());

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "KIND",
      completionCandidates = Ids.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String id;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      required = true,
      description = "The folder to write into, or a name that ends in .zip.")
  private Path out;

  @Mixin private CourseOption course;

  @Option(names = "--force", description = "Replace files that are already there.")
  private boolean force;

  /** The kinds' names, for the help. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return KINDS.stream().map(Kind::id).iterator();
    }
  }

  @Override
  public void run() {
    Kind kind =
        KINDS.stream()
            .filter(known -> known.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageException(
                        "unknown kind '"
                            + id
                            + "'; "
                            + Spelling.advice(id, KINDS.stream().map(Kind::id).toList())));
    export(kind, Bundle.of(course.course()), out, force, spec.commandLine().getOut());
  }

  static void export(Kind kind, Bundle bundle, Path out, boolean force, PrintWriter log) {
    Destination destination = Destination.of(kind, kind.files(bundle), out);
    List<String> conflicts = destination.conflicts().stream().map(Path::toString).toList();
    if (!conflicts.isEmpty() && !force) {
      throw new UsageException(
          "nothing was written, since that would replace "
              + Words.list(conflicts)
              + "; add --force, or choose another --out");
    }
    destination.write();
    destination
        .targets()
        .keySet()
        .forEach(
            path ->
                log.println(
                    (conflicts.contains(path.toString()) ? "Replaced " : "Wrote ")
                        + Terminal.safe(path.toString())));
    log.println();
    log.print(kind.nextSteps());
    if (bundle.course().assigned().isEmpty() && !kind.seesWholeClass()) {
      log.println();
      log.println(
          "No problems are assigned, so a submission is scored only on those that it holds. To make a missing");
      log.println(
          "one cost points, export with --course and a file that lists them, as in problems = [\"h2o\"].");
    }
  }
}
