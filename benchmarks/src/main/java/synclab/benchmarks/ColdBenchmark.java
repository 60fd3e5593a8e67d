package synclab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import synclab.grader.config.Catalog;
import synclab.harness.problem.Problem;

/**
 * Times cold runs of {@code ./synclab grade} against cold runs of {@code javac} on one small file,
 * in turns, and reads the peak memory of all of each run's processes from {@code /proc}.
 */
final class ColdBenchmark {
  private static final String USAGE =
      """
      usage: benchmarks/run cold [--full] [PATH...]
      Grades each PATH, or each correct reference solution, once with --quick (--full: without).""";
  private static final int POLL_MILLIS = 50;

  private final Path root = Path.of(System.getProperty("synclab.root"));

  private record Measured(double seconds, long megabytes, int exit) {}

  private ColdBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(args));
    boolean full = arguments.remove("--full");
    if (arguments.stream().anyMatch(argument -> argument.startsWith("-"))) {
      System.out.println(USAGE);
      return;
    }
    ColdBenchmark benchmark = new ColdBenchmark();
    benchmark.run(
        arguments.isEmpty() ? references() : arguments.stream().map(Path::of).toList(), full);
  }

  private static List<Path> references() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Problem<?> problem : Catalog.builtIn().problems()) {
      files.addAll(References.correct(problem));
    }
    return files;
  }

  private void run(List<Path> submissions, boolean full) throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(root.resolve("benchmarks/target/cold"));
    Path small =
        Files.writeString(
            scratch.resolve("Small.java"), "class Small { int twice(int n) { return 2 * n; } }");
    List<String> javac =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "javac").toString(), small.toString());
    measure(grade(submissions.get(0), full)); // The first run ever writes the start-up archives.

    List<Double> compiles = new ArrayList<>();
    List<Double> grades = new ArrayList<>();
    long peak = 0;
    for (Path submission : submissions) {
      compiles.add(measure(javac).seconds());
      Measured grade = measure(grade(submission, full));
      grades.add(grade.seconds());
      peak = Math.max(peak, grade.megabytes());
      Path name =
          submission.subpath(Math.max(0, submission.getNameCount() - 3), submission.getNameCount());
      System.out.printf(
          Locale.ROOT,
          "%6.2f s %4d MB  exit %d  %s%n",
          grade.seconds(),
          grade.megabytes(),
          grade.exit(),
          name);
    }
    System.out.printf(
        Locale.ROOT,
        "grade: median %.2f s, slowest %.2f s, at most %d MB. javac %d: median %.2f s. Ratio %.1f.%n",
        median(grades),
        Collections.max(grades),
        peak,
        Runtime.version().feature(),
        median(compiles),
        median(grades) / median(compiles));
  }

  private List<String> grade(Path submission, boolean full) {
    List<String> command =
        new ArrayList<>(
            List.of(root.resolve("synclab").toString(), "grade", submission.toString()));
    if (!full) {
      command.add("--quick");
    }
    return command;
  }

  private static Measured measure(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    long peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak =
          Math.max(
              peak,
              Stream.concat(Stream.of(process.toHandle()), process.descendants())
                  .mapToLong(PeakMemory::megabytes)
                  .sum());
    }
    return new Measured((System.nanoTime() - start) / 1e9, peak, process.exitValue());
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
