package synclab.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.benchmarks.References;
import synclab.grader.compile.Located;
import synclab.grader.compile.Survey;
import synclab.grader.report.SourceText;
import synclab.harness.code.Solution;
import synclab.harness.problem.Problem;

/**
 * A reference solution or a named mistake, compiled.
 *
 * @param breaks the id of the rule that a mistake names, or null for a correct solution
 */
record Subject(Problem<?> problem, String name, @Nullable String breaks, Solution solution) {
  private static final Pattern BREAKS = Pattern.compile("Breaks: ([a-z-]+)");

  /** The source files of a problem's subjects, the correct ones first. */
  static List<Path> files(Problem<?> problem) throws IOException {
    return Stream.concat(
            References.correct(problem).stream(), References.mistakes(problem).stream())
        .toList();
  }

  static String name(Path file) {
    return file.getFileName().toString().replace(".java", "");
  }

  static Subject compile(Problem<?> problem, Path file) throws IOException {
    String fileName = file.getFileName().toString();
    String source = Files.readString(file);
    Survey survey =
        Survey.ofOwed(List.of(new SourceText(fileName, fileName, source)), List.of(problem), null);
    if (!(survey.problems().get(0) instanceof Located.Ready ready)) {
      throw new IOException(file + " does not compile to a solution of " + problem.id());
    }
    Matcher breaks = BREAKS.matcher(source);
    return new Subject(
        problem, name(file), breaks.find() ? breaks.group(1) : null, ready.solution());
  }

  boolean correct() {
    return breaks == null;
  }

  String title() {
    return problem.id() + " " + name;
  }
}
