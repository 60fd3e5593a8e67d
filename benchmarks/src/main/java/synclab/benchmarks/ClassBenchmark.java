package synclab.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times {@code batch --quick} on a generated class, and checks it against {@code grade}. */
@Command(
    name = "benchmarks/run class",
    description = "Grades a generated class. Exits 1 if a row differs from what grade gives alone.",
    showDefaultValues = true,
    sortOptions = false)
final class ClassBenchmark implements Callable<Integer> {
  private static final int SAMPLE_MILLIS = 100;

  @Option(names = "--students", paramLabel = "N", split = ",", description = "The class sizes.")
  private List<Integer> sizes = new ArrayList<>(List.of(100));

  @Option(names = "--problems", paramLabel = "ID", split = ",", description = "What each solves.")
  private List<String> problems =
      new ArrayList<>(
          List.of(
              "h2o",
              "producer-consumer",
              "philosophers",
              "readers-writers",
              "barbershop",
              "barrier"));

  @Option(
      names = "--compare",
      paramLabel = "N|all",
      description = "How many students, evenly spaced, are also graded alone.")
  private String compare = "10";

  @Option(names = "--seed", paramLabel = "N", description = "Chooses the solutions.")
  private long seed;

  @Option(names = "--keep", description = "Keep the class and its results.")
  private boolean keep;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final Path root = Path.of(System.getProperty("synclab.root", "."));

  private record Cost(double seconds, long parentMb) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new ClassBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!compare.matches("all|\\d{1,6}")) {
      System.err.println("--compare must be a number or 'all'");
      return 2;
    }

    int differences = 0;
    for (int size : sizes) {
      Path scratch = Files.createTempDirectory("synclab-class-");
      List<Path> students =
          new GeneratedClass(References.ROOT, problems, seed).write(scratch.resolve("class"), size);
      Cost cost = batch(scratch.resolve("class"), scratch.resolve("out"));
      System.out.printf(
          Locale.ROOT,
          "%d students x %d problems on %d cores: %.1f s, %.2f s a student; parent's peak memory %s%n",
          size,
          problems.size(),
          Runtime.getRuntime().availableProcessors(),
          cost.seconds(),
          cost.seconds() / size,
          cost.parentMb() == 0 ? "unknown (needs /proc)" : cost.parentMb() + " MB");
      differences += compare(students, rows(scratch.resolve("out/grades.csv")));
      if (keep) {
        System.out.println("Kept " + scratch);
      } else {
        delete(scratch);
      }
    }
    return differences == 0 ? 0 : 1;
  }

  /** The launcher replaces itself with the JVM, so its process is the parent of the workers. */
  private Cost batch(Path students, Path out) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process batch =
        synclab("batch", students.toString(), "--quick", "--out", out.toString())
            .redirectOutput(Redirect.INHERIT)
            .start();
    long peak = 0;
    while (!batch.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, PeakMemory.megabytes(batch.toHandle()));
    }
    if (batch.exitValue() != 0) {
      throw new IOException("batch exited with " + batch.exitValue());
    }
    return new Cost((System.nanoTime() - start) / 1e9, peak);
  }

  /** Returns the number of students whose rows differ, or 1 if rows are lacking. */
  private int compare(List<Path> students, List<String> rows)
      throws IOException, InterruptedException {
    int size = students.size();
    if (rows.size() != size * problems.size()) {
      System.out.println("Expected " + size * problems.size() + " rows, but got " + rows.size());
      return 1;
    }
    int sample = compare.equals("all") ? size : Math.min(size, Integer.parseInt(compare));
    int differences = 0;
    for (int i = 0; i < sample; i++) {
      Path student = students.get(i * size / sample);
      String prefix = student.getFileName() + ",";
      Set<String> inBatch = new TreeSet<>(rows.stream().filter(r -> r.startsWith(prefix)).toList());
      Set<String> alone = alone(student);
      if (!alone.equals(inBatch)) {
        differences++;
        System.out.println("In the batch: " + inBatch + "\nAlone:        " + alone);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d students also graded alone: %d differ in a verdict, a score or a broken rule%n",
        sample,
        size,
        differences);
    return differences;
  }

  private static List<String> rows(Path grades) throws IOException {
    try (Reader in = Files.newBufferedReader(grades);
        CSVParser csv = CSVFormat.DEFAULT.parse(in)) {
      return csv.stream().skip(1).map(row -> String.join(",", row)).toList();
    }
  }

  /** The rows that follow from grading one student in a process of its own. */
  private Set<String> alone(Path student) throws IOException, InterruptedException {
    Process grade = synclab("grade", student.toString(), "--quick", "--format", "json").start();
    JsonNode report;
    try (InputStream json = grade.getInputStream()) {
      report = new ObjectMapper().readTree(json);
    }
    grade.waitFor();
    Set<String> rows = new TreeSet<>();
    for (JsonNode problem : report.path("problems")) {
      List<String> cells = new ArrayList<>(List.of(String.valueOf(student.getFileName())));
      Stream.of("problem", "verdict", "score", "maxScore")
          .forEach(field -> cells.add(problem.path(field).asText()));
      List<String> broken = new ArrayList<>();
      for (JsonNode rule : problem.path("rules")) {
        if (rule.path("required").asBoolean() && rule.path("status").asText().equals("fail")) {
          broken.add(rule.path("rule").asText());
        }
      }
      rows.add(String.join(",", cells) + "," + String.join(" ", broken));
    }
    return rows;
  }

  private ProcessBuilder synclab(String... args) {
    return new ProcessBuilder(
            Stream.concat(Stream.of(root.resolve("synclab").toString()), Stream.of(args)).toList())
        .redirectError(Redirect.INHERIT);
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
