package synclab.grader.selfcheck;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import synclab.grader.config.Catalog;
import synclab.harness.problem.Problem;

/**
 * One file under {@code reference-solutions}. Its folder names its problem and says whether it is
 * correct; its Javadoc says the rest.
 *
 * @param problem the problem that it solves, or fails to
 * @param file where it lies
 */
public record Reference(Problem<?> problem, Path file) {
  static final Path ROOT = Path.of("../reference-solutions/src/main/java/synclab/solutions");

  /** The correct solutions of a problem, by name. */
  public static List<Reference> correct(Problem<?> problem) {
    return in(problem, folder(problem).resolve("correct"));
  }

  /** The named mistakes of a problem, by name. */
  public static List<Reference> mistakes(Problem<?> problem) {
    return in(problem, folder(problem).resolve("mistakes"));
  }

  static Stream<Reference> allCorrect() {
    return Catalog.builtIn().problems().stream().flatMap(problem -> correct(problem).stream());
  }

  static Stream<Reference> allMistakes() {
    return Catalog.builtIn().problems().stream().flatMap(problem -> mistakes(problem).stream());
  }

  /** The folder of a problem's references, which is named like its package. */
  public static Path folder(Problem<?> problem) {
    return ROOT.resolve(problem.getClass().getPackageName().replaceAll(".*\\.", ""));
  }

  public String fileName() {
    return file.getFileName().toString();
  }

  public String text() {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The comma-separated values of the Javadoc lines {@code Breaks:}, {@code Advisory:} or {@code
   * Style:}.
   */
  public List<String> tag(String name) {
    return Pattern.compile("\\* (?:<p>)?" + name + ": (.+)")
        .matcher(text())
        .results()
        .flatMap(line -> Stream.of(line.group(1).strip().split(",\\s*")))
        .toList();
  }

  @Override
  public String toString() {
    return problem.id() + " " + fileName();
  }

  static List<Reference> in(Problem<?> problem, Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
          .sorted()
          .map(file -> new Reference(problem, file))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
