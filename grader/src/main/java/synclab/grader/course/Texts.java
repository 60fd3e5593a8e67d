package synclab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import synclab.grader.config.Catalog;
import synclab.harness.problem.Problem;

/** The texts that the jar carries for students. */
public final class Texts {
  /** What {@code show} calls the primer. */
  public static final String PRIMER = "primer";

  private Texts() {}

  /** The primer on synchronization, in Markdown. */
  public static String primer() {
    return resource("/synclab/problems/primer.md");
  }

  static Optional<String> statement(Problem<?> problem) {
    return Catalog.text(problem, "statement.md");
  }

  static Optional<String> skeleton(Problem<?> problem) {
    return Catalog.text(problem, "skeleton.java.txt");
  }

  /** The sections of {@code hints.md}, each starting with the text of its heading. */
  static List<String> hints(Problem<?> problem) {
    List<StringBuilder> hints = new ArrayList<>();
    boolean inCode = false;
    for (String line : Catalog.text(problem, "hints.md").orElse("").lines().toList()) {
      inCode ^= line.startsWith("```");
      if (!inCode && line.startsWith("## ")) {
        hints.add(new StringBuilder(line.substring("## ".length())).append('\n'));
      } else if (!hints.isEmpty()) {
        hints.get(hints.size() - 1).append(line).append('\n');
      }
    }
    return hints.stream().map(StringBuilder::toString).toList();
  }

  /** A resource of this package, or one with an absolute name. */
  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Texts.class.getResourceAsStream(name), name)) {
      // A checkout on Windows may have changed the line ends, which a shell script cannot bear.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
