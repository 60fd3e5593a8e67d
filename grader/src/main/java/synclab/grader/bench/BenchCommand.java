package synclab.grader.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import synclab.grader.cli.CourseOption;
import synclab.grader.cli.GradingOptions;
import synclab.grader.cli.JavaOption;
import synclab.grader.grading.Benched;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.report.Format;
import synclab.grader.report.Verdict;
import synclab.harness.bench.Plan;

/** {@code synclab bench}. */
@Command(
    name = "bench",
    description = "Measure a queue's throughput beside the JDK's. Never affects a grade.",
    sortOptions = false,
    abbreviateSynopsis = true)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BenchCommand implements Callable<Integer> {
  private static final int MANY = 4;
  private static final int MOST_THREADS = 64;
  private static final int WARM_UPS = 3;

  private enum Output {
    TEXT,
    JSON
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PATH", description = "The submission. Every queue in it is measured.")
  private Path path;

  @Option(
      names = "--problem",
      paramLabel = "ID",
      split = ",",
      description = "Only this problem (repeatable).")
  private List<String> problems = new ArrayList<>();

  @Option(
      names = "--producers",
      paramLabel = "N",
      description = "This many producers. Default: 1, and then 4.")
  private @Nullable Integer producers;

  @Option(
      names = "--consumers",
      paramLabel = "N",
      description = "This many consumers. Default: 1, and then 4.")
  private @Nullable Integer consumers;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Rounds that count, after 3 of warm-up. Default: 5.")
  private int rounds = 5;

  @Option(
      names = "--millis",
      paramLabel = "N",
      description = "How long a round should take. Default: 100.")
  private int millis = 100;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json. Default: text.")
  private Output format = Output.TEXT;

  @Mixin private CourseOption course;
  @Mixin private JavaOption java;

  @Override
  public Integer call() {
    GradeOptions options = options();
    Plan plan = plan(options.course().limits().seconds());
    Submission submission = Intake.read(path);
    List<Benched> results;
    try (Grader grader = new Grader()) {
      results = grader.bench(submission, options, plan);
    }
    String report;
    if (results.get(0) instanceof Benched.NoSolution none) {
      Format kind = format == Output.JSON ? Format.JSON : Format.TEXT;
      report =
          kind.renderer()
              .render(
                  none.report(),
                  GradingOptions.invocation(path.toString(), options, Terminal.colour()));
    } else {
      report = format == Output.JSON ? BenchJson.render(results) : BenchText.render(results, plan);
    }
    spec.commandLine().getOut().print(report);
    return results.stream().mapToInt(result -> verdict(result).exitCode()).max().orElseThrow();
  }

  private GradeOptions options() {
    GradeOptions options =
        GradeOptions.defaults().withCourse(course.course()).withProblems(problems).withQuick(true);
    Path home = java.home();
    return home == null ? options : options.withJavaHome(home);
  }

  private Plan plan(int limitSeconds) {
    List<Plan.Load> loads = new ArrayList<>();
    for (int putting : counts("--producers", producers)) {
      for (int taking : counts("--consumers", consumers)) {
        loads.add(new Plan.Load(putting, taking));
      }
    }
    Plan plan =
        new Plan(
            loads, WARM_UPS, within("--rounds", rounds, 100), within("--millis", millis, 10_000));
    long seconds = 2L * loads.size() * (WARM_UPS + rounds) * millis / 1000;
    if (seconds > limitSeconds / 2) {
      throw new UsageException(
          "that would take about "
              + seconds
              + " s, and bench plans for at most "
              + limitSeconds / 2
              + "; lower --rounds or --millis");
    }
    return plan;
  }

  private static List<Integer> counts(String option, @Nullable Integer given) {
    return given == null ? List.of(1, MANY) : List.of(within(option, given, MOST_THREADS));
  }

  private static int within(String option, int value, int most) {
    if (value < 1 || value > most) {
      throw new UsageException(option + " must be from 1 to " + most + ", not " + value);
    }
    return value;
  }

  private static Verdict verdict(Benched result) {
    if (result instanceof Benched.Measured measured) {
      return measured.measurement().fault() == null ? Verdict.PASS : Verdict.FAIL;
    }
    return result instanceof Benched.Halted halted
        ? Verdict.of(halted.halt())
        : ((Benched.NoSolution) result).report().verdict();
  }
}
