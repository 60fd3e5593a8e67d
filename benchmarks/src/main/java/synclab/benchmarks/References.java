package synclab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import synclab.harness.problem.Problem;

/** Where the reference solutions lie. */
public final class References {
  static final Path ROOT =
      Path.of(
          System.getProperty("synclab.root", ""),
          "reference-solutions/src/main/java/synclab/solutions");

  private References() {}

  /** The folder with a problem's {@code correct} and {@code mistakes}. */
  public static Path folder(Problem<?> problem) {
    return ROOT.resolve(problem.getClass().getPackageName().replaceAll(".*\\.", ""));
  }

  public static List<Path> correct(Problem<?> problem) throws IOException {
    return sources(folder(problem).resolve("correct"));
  }

  public static List<Path> mistakes(Problem<?> problem) throws IOException {
    return sources(folder(problem).resolve("mistakes"));
  }

  private static List<Path> sources(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith("package-info.java")).sorted().toList();
    }
  }
}
