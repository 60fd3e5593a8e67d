package synclab.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import synclab.grader.config.Catalog;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Problem;

/** Grades each correct reference again and again with every engine, on an overloaded machine. */
@Command(
    name = "benchmarks/run soak",
    description = "Exits 1 if a correct reference ever fails to pass.",
    showDefaultValues = true)
final class SoakBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "PROBLEM", description = "The problems; all if none is named.")
  private List<String> ids = new ArrayList<>();

  @Option(names = "--rounds", paramLabel = "N", description = "Gradings in a row, seeds 0 and up.")
  private int rounds = 20;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Processes that grade at once, and so are each other's load.")
  private int workers = 3 * Runtime.getRuntime().availableProcessors();

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();
  private final AtomicInteger passes = new AtomicInteger();

  private record Job(String problem, Path file) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new SoakBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Catalog catalog = Catalog.builtIn();
    for (Problem<?> problem :
        ids.isEmpty() ? catalog.problems() : ids.stream().map(catalog::get).toList()) {
      References.correct(problem).forEach(file -> jobs.add(new Job(problem.id(), file)));
    }
    int gradings = jobs.size() * rounds;
    List<Thread> lanes = Stream.generate(() -> new Thread(this::work)).limit(workers).toList();
    lanes.forEach(Thread::start);
    for (Thread lane : lanes) {
      lane.join();
    }
    System.out.printf(Locale.ROOT, "%d of %d gradings passed.%n", passes.get(), gradings);
    return passes.get() == gradings ? 0 : 1;
  }

  private void work() {
    try (Grader grader = new Grader()) {
      for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
        int passed = 0;
        for (int seed = 0; seed < rounds; seed++) {
          passed += passes(grader, job, seed) ? 1 : 0;
        }
        passes.addAndGet(passed);
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        System.out.printf(
            Locale.ROOT,
            "%d of %d  load %4.1f  %s %s%n",
            passed,
            rounds,
            load,
            job.problem(),
            job.file().getFileName());
      }
    }
  }

  private static boolean passes(Grader grader, Job job, int seed) {
    GradeOptions usual = GradeOptions.defaults();
    GradeOptions options =
        new GradeOptions(
            List.of(job.problem()),
            false,
            false,
            seed,
            usual.skip(),
            usual.require(),
            usual.course(),
            usual.javaHome(),
            usual.cores());
    ProblemReport report =
        grader.grade(Intake.read(job.file()), options, GradeListener.NONE).problems().get(0);
    if (report.verdict() != Verdict.PASS) {
      System.out.printf(
          "%s, seed %d: %s %s%n",
          job.file().getFileName(),
          seed,
          report.verdict().id(),
          Objects.toString(report.message(), ""));
      report
          .engines()
          .forEach(
              engine ->
                  engine
                      .findings()
                      .forEach(
                          finding ->
                              System.out.printf(
                                  "  %s %s: %s%n",
                                  finding.engine(), finding.rule(), finding.message())));
    }
    return report.verdict() == Verdict.PASS;
  }
}
