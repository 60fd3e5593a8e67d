package synclab.grader.course;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.grader.config.Catalog;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.grader.report.RuleResult;
import synclab.grader.report.text.Cells;
import synclab.grader.report.text.TextReport;
import synclab.grader.selfcheck.Gradings;
import synclab.grader.selfcheck.Reference;
import synclab.harness.problem.Problem;

/**
 * Keeps the README of each problem's references true. Its first part is written by its author; from
 * {@link #HEADING} on, it is made here from the mistakes' comments and from real gradings.
 */
class ReadmesTest {
  private static final String HEADING = "## Named mistakes";

  private static final String UPDATE =
      "mvn -q -Dquick -pl grader -am test -Dtest=ReadmesTest -Dsurefire.failIfNoSpecifiedTests=false"
          + " -Dgolden.update";

  private static final Pattern CLASS_COMMENT = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/");

  @ParameterizedTest
  @MethodSource("synclab.grader.course.TextsTest#problems")
  void comparesEverySolutionAndShowsTheTraceOfEveryMistake(String id) throws IOException {
    Problem<?> problem = Catalog.builtIn().get(id);
    Path readme = Reference.folder(problem).resolve("README.md");
    String prose = Files.readString(readme).split("(?m)^" + HEADING, 2)[0].strip();
    String whole = prose + "\n\n" + mistakes(problem);
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(readme, whole);
    }

    assertThat(Reference.correct(problem)).allMatch(solution -> prose.contains(name(solution)));
    assertThat(readme).as("out of date; run: %s", UPDATE).hasContent(whole);
  }

  private static String mistakes(Problem<?> problem) {
    return """
        %s

        <!-- Generated from here on, by:
        %s
        -->

        Each trace is what `synclab grade --quick` finds in that file. Try to name the fault from the
        trace, before you read the lines under it.
        """
            .formatted(HEADING, UPDATE)
        + Reference.mistakes(problem).stream().map(ReadmesTest::section).collect(joining());
  }

  private static String section(Reference mistake) {
    Report report = Gradings.of(mistake);
    String broken = mistake.tag("Breaks").get(0);
    RuleResult rule =
        report.problems().get(0).rules().stream()
            .filter(result -> result.rule().id().equals(broken) && result.finding() != null)
            .findFirst()
            .orElseThrow(() -> new AssertionError(mistake + " does not break " + broken));
    String path = "mistakes/" + mistake.fileName();
    return "\n### [%s](%s)\n\n```text\n%s\n```\n\n%s\n"
        .formatted(
            name(mistake),
            path,
            TextReport.finding(report.sources(), rule, Invocation.of(path)).stripTrailing(),
            explanation(mistake));
  }

  /** The class comment as Markdown, without its {@code Breaks:} line. */
  private static String explanation(Reference mistake) {
    String comment =
        CLASS_COMMENT.matcher(mistake.text()).results().findFirst().orElseThrow().group(1);
    return Pattern.compile("<p>")
        .splitAsStream(
            comment
                .replaceAll("(?m)^ *\\*", "")
                .replaceAll("Breaks: .*", "")
                .replaceAll("\\s+", " ")
                .replaceAll("\\{@(?:code|link) #?(.*?)}", "`$1`"))
        .filter(paragraph -> !paragraph.isBlank())
        .map(paragraph -> String.join("\n", Cells.wrap(paragraph, Markdown.COLUMNS)))
        .collect(joining("\n\n"));
  }

  private static String name(Reference reference) {
    return reference.fileName().replace(".java", "");
  }
}
