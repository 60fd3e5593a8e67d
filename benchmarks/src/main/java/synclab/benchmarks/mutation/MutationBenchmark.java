package synclab.benchmarks.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import synclab.benchmarks.mutation.Mutant.Operator;
import synclab.grader.UsageException;
import synclab.grader.config.Catalog;
import synclab.grader.config.Course;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Problem;

/**
 * Grades mutants of the correct reference solutions with the explorer alone, on one warm worker.
 * Each must fail, or be listed in {@code benchmarks/mutation-survivors.tsv} with the reason why it
 * is still correct. Exits 1 if the table and the run disagree.
 *
 * <p>The arguments, if any, are the ids of the problems to cover.
 */
public final class MutationBenchmark {
  private static final Path ROOT = Path.of(System.getProperty("synclab.root", ""));
  private static final Path REFERENCES =
      ROOT.resolve("reference-solutions/src/main/java/synclab/solutions");
  private static final Path SURVIVORS = ROOT.resolve("benchmarks/mutation-survivors.tsv");

  /** Most mutants fail on this share of the budget. Only the others get all of it. */
  private static final int FIRST_LOOK_PERCENT = 2;

  private static final class Tally {
    int caught;
    int survived;
  }

  private final Grader grader;
  private final Survivors survivors;
  private final Map<Operator, Tally> tallies = new EnumMap<>(Operator.class);
  private int notCompiling;
  private int disagreements;

  private MutationBenchmark(Grader grader, Survivors survivors) {
    this.grader = grader;
    this.survivors = survivors;
  }

  public static void main(String[] arguments) throws IOException {
    if (List.of(arguments).contains("--help")) {
      System.out.println("usage: benchmarks/run mutation [PROBLEM...]");
      return;
    }
    long start = System.nanoTime();
    int status;
    try (Grader grader = new Grader()) {
      Catalog catalog = Catalog.builtIn();
      List<Problem<?>> problems =
          arguments.length == 0
              ? catalog.problems()
              : Stream.of(arguments).<Problem<?>>map(catalog::get).toList();
      MutationBenchmark benchmark =
          new MutationBenchmark(grader, Survivors.parse(Files.readAllLines(SURVIVORS)));
      for (Problem<?> problem : problems) {
        benchmark.cover(problem);
      }
      benchmark.printTotals((System.nanoTime() - start) / 1_000_000_000);
      status = benchmark.disagreements == 0 ? 0 : 1;
    } catch (UsageException e) {
      System.err.println("mutation: " + e.getMessage());
      status = 2;
    }
    System.exit(status);
  }

  private void cover(Problem<?> problem) throws IOException {
    String folder = problem.getClass().getPackageName().replaceAll(".*\\.", "");
    List<Path> files;
    try (Stream<Path> listing = Files.list(REFERENCES.resolve(folder).resolve("correct"))) {
      files = listing.filter(file -> !file.endsWith("package-info.java")).sorted().toList();
    }
    for (Path file : files) {
      String fileName = file.getFileName().toString();
      String reference = fileName.replace(".java", "");
      List<Mutant> mutants = Mutator.mutate(Files.readString(file));
      System.err.println(problem.id() + " " + reference + ": " + mutants.size() + " mutants");
      for (Mutant mutant : mutants) {
        Submission submission = Intake.of(fileName, mutant.source());
        ProblemReport report = grade(problem, submission, FIRST_LOOK_PERCENT);
        if (report.verdict() == Verdict.PASS) {
          report = grade(problem, submission, 100);
        }
        record(
            new Survivors.Key(problem.id(), reference, mutant.change()), mutant.operator(), report);
      }
    }
    for (Survivors.Key key : survivors.unseen(problem.id())) {
      disagree("listed, but did not survive", key);
    }
  }

  private ProblemReport grade(Problem<?> problem, Submission submission, int budgetPercent) {
    Course usual = Course.defaults();
    Course course =
        new Course(
            null,
            List.of(),
            usual.catalog(),
            Map.of(),
            usual.common(),
            null,
            budgetPercent,
            false,
            usual.limits());
    GradeOptions options =
        GradeOptions.defaults()
            .withQuick(true)
            .withProblems(List.of(problem.id()))
            .withCourse(course);
    return grader.grade(submission, options, GradeListener.NONE).problems().get(0);
  }

  private void record(Survivors.Key key, Operator operator, ProblemReport report) {
    Tally tally = tallies.computeIfAbsent(operator, unused -> new Tally());
    switch (report.verdict()) {
      case COMPILE_ERROR -> notCompiling++;
      case FAIL -> tally.caught++;
      case PASS -> {
        tally.survived++;
        if (!survivors.account(key)) {
          disagree("survived, but is not listed", key);
        }
      }
      default -> disagree(report.verdict().id() + " (" + report.message() + ")", key);
    }
  }

  private void disagree(String what, Survivors.Key key) {
    disagreements++;
    System.out.println(key + "\t" + what);
  }

  private void printTotals(long seconds) {
    String row = "%-20s %8s %8s %9s%n";
    System.out.printf("%n" + row, "operator", "mutants", "caught", "survived");
    Tally all = new Tally();
    tallies.forEach(
        (operator, tally) -> {
          System.out.printf(
              row, operator.id(), tally.caught + tally.survived, tally.caught, tally.survived);
          all.caught += tally.caught;
          all.survived += tally.survived;
        });
    System.out.printf(row, "all", all.caught + all.survived, all.caught, all.survived);
    System.out.printf(
        "%n%d more did not compile. %d disagreements with %s. %d s.%n",
        notCompiling, disagreements, SURVIVORS.getFileName(), seconds);
  }
}
