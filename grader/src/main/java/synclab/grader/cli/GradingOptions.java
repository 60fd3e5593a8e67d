package synclab.grader.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import synclab.grader.UsageException;
import synclab.grader.config.Catalog;
import synclab.grader.config.Course;
import synclab.grader.grading.GradeOptions;
import synclab.grader.report.Invocation;
import synclab.harness.problem.Problem;

/** The options that every command that grades has in common: a Picocli mixin. */
public final class GradingOptions {
  @Option(
      names = "--problem",
      paramLabel = "ID",
      split = ",",
      description = "Only this problem (repeatable).")
  private List<String> problems = new ArrayList<>();

  @Option(names = "--quick", description = "Run the explorer alone, without Lincheck and stress.")
  private boolean quick;

  @Option(names = "--thorough", description = "Spend more, to prove larger scenarios too.")
  private boolean thorough;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the search. Default: 0.")
  private long seed;

  @Option(
      names = "--skip",
      paramLabel = "RULE",
      split = ",",
      description = "Turn a rule off (repeatable).")
  private List<String> skip = new ArrayList<>();

  @Option(
      names = "--require",
      paramLabel = "RULE",
      split = ",",
      description = "Make an advisory rule count (repeatable).")
  private List<String> require = new ArrayList<>();

  @Mixin private CourseOption course = new CourseOption();
  @Mixin private JavaOption java = new JavaOption();

  /**
   * Reads the course file and checks the options against it.
   *
   * @throws UsageException if one of them is wrong
   */
  public GradeOptions resolve() {
    Course settings = course.course();
    problems.forEach(settings.catalog()::get);
    for (String rule : skip) {
      if (require.contains(rule)) {
        throw new UsageException(rule + " is given to both --skip and --require");
      }
    }
    List<Problem<?>> known = settings.catalog().problems();
    return new GradeOptions(
        List.copyOf(problems),
        quick,
        thorough || settings.thorough(),
        seed,
        Catalog.checkRules(new TreeSet<>(skip), known),
        Catalog.checkRules(new TreeSet<>(require), known),
        settings,
        java.home(),
        Runtime.getRuntime().availableProcessors());
  }

  /** How a report on {@code path} tells its reader to replay a finding under these options. */
  public static Invocation invocation(String path, GradeOptions options, boolean colour) {
    List<String> words = new ArrayList<>();
    Path file = options.course().file();
    if (file != null) {
      words.addAll(List.of("--course", file.toString()));
    }
    Path home = options.javaHome();
    if (home != null) {
      words.addAll(List.of("--java", home.toString()));
    }
    return new Invocation(path, words, colour);
  }
}
