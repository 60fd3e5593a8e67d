package synclab.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import synclab.benchmarks.References;
import synclab.grader.worker.Jdk;
import synclab.harness.CarrierKind;
import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;
import synclab.problems.h2o.H2OProblem;

/** Whole schedules per second on one H2O monitor: the explorer on each carrier, and Lincheck. */
final class SpeedBenchmark {
  private static final String USAGE =
      """
      usage: benchmarks/run speed
      Measures schedules per second for the explorer and for Lincheck, on the newest JDK installed.""";
  private static final Path FOLDER = Child.ROOT.resolve("benchmarks/target/speed");
  private static final Duration LIMIT = Duration.ofMinutes(3);
  private static final int EXPLORER_WARM_UP_SECONDS = 5;
  private static final int LINCHECK_WARM_UP_SECONDS = 10;

  private SpeedBenchmark() {}

  public static void main(String[] arguments) {
    if (arguments.length > 0) {
      System.out.println(USAGE);
      System.exit(arguments[0].equals("--help") ? 0 : 2);
    }
    try {
      run(Jdk.choose(null));
    } catch (IOException e) {
      System.err.println("speed: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void run(Jdk jdk) throws IOException {
    Problem<?> problem = new H2OProblem();
    Solution solution =
        Subject.compile(problem, References.folder(problem).resolve("correct/PlacesMonitor.java"))
            .solution();
    printMethod(jdk);
    System.out.printf("%-28s %9s %9s %9s %11s%n", "", "median", "slowest", "fastest", "x Lincheck");
    double[] lincheck =
        measure(jdk, Weaver.bare(solution), Tool.LINCHECK, LINCHECK_WARM_UP_SECONDS);
    print("Lincheck runConcurrentTest", lincheck, lincheck);
    for (CarrierKind carrier : CarrierKind.values()) {
      String title = "explorer on " + carrier.name().toLowerCase(Locale.ROOT);
      if (carrier == CarrierKind.CONTINUATIONS && !jdk.hasContinuations()) {
        System.out.println(title + ": left out, as it needs JDK 21 or newer");
      } else {
        print(title, measure(jdk, solution, carrier, EXPLORER_WARM_UP_SECONDS), lincheck);
      }
    }
  }

  private static double[] measure(Jdk jdk, Solution solution, Enum<?> what, int warmUpSeconds)
      throws IOException {
    Path folder = FOLDER.resolve(what.name().toLowerCase(Locale.ROOT));
    new Parcel(solution, List.of("2 molecules")).write(folder);
    Path log = folder.resolve("output.log");
    List<String> arguments = List.of(what.name(), Integer.toString(warmUpSeconds));
    String answer =
        Child.on(jdk)
            .ask(SpeedMain.class, folder, arguments, log, LIMIT)
            .orElseThrow(() -> new IOException("a search ended before its last round; see " + log));
    return Stream.of(answer.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static void print(String title, double[] rates, double[] lincheck) {
    DoubleSummaryStatistics spread = DoubleStream.of(rates).summaryStatistics();
    double median = Numbers.median(DoubleStream.of(rates));
    System.out.printf(
        Locale.ROOT,
        "%-28s %,9.0f %,9.0f %,9.0f %,11.1f%n",
        title,
        median,
        spread.getMin(),
        spread.getMax(),
        median / Numbers.median(DoubleStream.of(lincheck)));
  }

  private static void printMethod(Jdk jdk) {
    System.out.printf(
        Locale.ROOT,
        """
      Whole schedules per second of 2 molecules on h2o/correct/PlacesMonitor.java, on JDK %s.
      Each row is one search in a JVM of its own, in which one thread moves at a time: a warm-up,
      then %d rounds of at least 1 s. The explorer samples, checks the rules and detects races.
      Lincheck runs six bare threads with empty bonds. Neither is pinned to a core.

      """,
        jdk.version(),
        Rounds.COUNT);
  }
}
