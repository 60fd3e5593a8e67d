package synclab.grader.batch;

import static java.util.stream.Collectors.toSet;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import synclab.grader.batch.ProgressBar.Medium;
import synclab.grader.cli.GradingOptions;
import synclab.grader.gradebook.Gradebook;
import synclab.grader.grading.GradeOptions;
import synclab.grader.report.text.Words;
import synclab.grader.roster.Download;
import synclab.grader.roster.HandIn;
import synclab.grader.roster.Roster;
import synclab.harness.problem.Problem;

/** {@code synclab batch}. */
@Command(
    name = "batch",
    description = "Grade a class. Run it again to resume, or to grade only what has changed.",
    sortOptions = false,
    abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BatchCommand implements Callable<Integer> {
  /** What a worker needs beside its heap. */
  private static final int WORKER_OVERHEAD_MB = 256;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR_OR_ZIP",
      description = "A folder of students, or a download from Canvas, Moodle or Blackboard.")
  private Path source;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where grades.csv, index.html and the students' pages go.")
  private Path out;

  @Mixin private GradingOptions grading;
  @Mixin private GradebookOptions gradebookOptions;

  @Option(names = "--shard", paramLabel = "I/N", description = "Grade slice I of N; see merge.")
  private String slice = Shard.WHOLE.toString();

  @Option(names = "--jobs", paramLabel = "N", description = "Workers at once. Default: one a core.")
  private @Nullable Integer jobs;

  @Option(
      names = "--zip-encoding",
      paramLabel = "NAME",
      description = "The encoding of the names in the zip, such as IBM852. Default: recognised.")
  private @Nullable String zipEncoding;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Shard shard = Shard.parse(slice);
    GradeOptions options = grading.resolve();
    int workers = workers(options);
    Optional<Gradebook> gradebook = gradebookOptions.read(out);
    if (gradebook.isPresent() && shard.count() > 1) {
      throw new UsageException("a slice cannot fill the gradebook; give --gradebook to merge");
    }
    if (Files.exists(source) && Files.exists(out) && Files.isSameFile(source, out)) {
      throw new UsageException("--out must not be the folder of the submissions itself");
    }
    Conditions conditions = Conditions.of(options);
    PrintWriter terminal = spec.commandLine().getOut();
    try (Download download = Download.open(source, hints(options));
        OutFolder folder = OutFolder.claim(out)) {
      Roster roster = download.roster();
      announce(download, terminal);
      Manifest started = manifest(roster, shard, options, conditions);
      folder.store().manifest().ifPresent(earlier -> compare(earlier, started, terminal));
      folder.store().save(started);
      List<HandIn> handIns = shard.of(roster.submissions());
      ClassRun run = new ClassRun(folder.store(), options, conditions, handIns);
      terminal.println(
          "%s to grade, %s unchanged since an earlier run."
              .formatted(run.waiting(), handIns.size() - run.waiting()));
      terminal.flush();
      ProgressBar progress =
          new ProgressBar(
              spec.commandLine().getErr(),
              Terminal.interactive() ? Medium.TERMINAL : Medium.LOG,
              run.waiting(),
              System::nanoTime);
      Manifest finished =
          started.finished(
              shard, run.finish(Math.max(1, Math.min(workers, run.waiting())), progress));
      folder.store().save(finished);
      new Publisher(folder, finished, terminal).publish(gradebook);
    }
    return 0;
  }

  private int workers(GradeOptions options) {
    if (jobs != null) {
      if (jobs < 1) {
        throw new UsageException("--jobs must be at least 1");
      }
      return jobs;
    }
    long memoryMb =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize() >> 20;
    long fitting = memoryMb / (options.course().limits().memoryMb() + WORKER_OVERHEAD_MB);
    return (int) Math.min(options.cores(), fitting);
  }

  private Download.Hints hints(GradeOptions options) {
    Charset encoding;
    try {
      encoding = zipEncoding == null ? null : Charset.forName(zipEncoding);
    } catch (IllegalArgumentException e) {
      throw new UsageException("unknown encoding '" + zipEncoding + "' given to --zip-encoding");
    }
    return new Download.Hints(
        options.course().catalog().problems().stream().map(Problem::id).collect(toSet()),
        path -> OutFolder.holdsOnlyOutput(path) || isOut(path),
        encoding);
  }

  private boolean isOut(Path path) {
    try {
      return Files.isSameFile(path, out);
    } catch (IOException notCreatedYet) {
      return false;
    }
  }

  private static void announce(Download download, PrintWriter terminal) {
    Roster roster = download.roster();
    terminal.println(
        "Layout: %s, with %s."
            .formatted(
                roster.layout().title(), Words.count(roster.submissions().size(), "submission")));
    download
        .guessedEncoding()
        .ifPresent(
            encoding ->
                terminal.println(
                    "The zip's names were read as %s. If they look wrong, give --zip-encoding."
                        .formatted(encoding)));
  }

  private static void compare(Manifest earlier, Manifest now, PrintWriter terminal) {
    earlier
        .conditions()
        .difference(now.conditions())
        .ifPresent(what -> terminal.println(Terminal.safe("Since the last run, " + what + ".")));
  }

  private static Manifest manifest(
      Roster roster, Shard shard, GradeOptions options, Conditions conditions) {
    Path course = options.course().file();
    return new Manifest(
        conditions,
        roster.layout(),
        Digest.of(roster.submissions().stream().map(HandIn::student).toList()),
        shard,
        options.owed() ? options.candidates().stream().map(Problem::id).toList() : List.of(),
        course == null ? null : String.valueOf(course.getFileName()),
        roster.ignored(),
        null);
  }
}
