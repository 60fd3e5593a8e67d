package synclab.grader.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.selfcheck.Outcomes.broken;
import static synclab.grader.selfcheck.Outcomes.describe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.grader.config.Catalog;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Verdict;

/**
 * Tests the rules at their edges, with solutions that nobody should imitate: correct ones that use
 * every freedom that a statement gives, and faults that show only in a corner. They are
 * model-written, and tagged like the references.
 */
class SamplesTest {
  private static final Path ROOT = Path.of("src/test/resources/samples");

  static Stream<Reference> correct() {
    return samples("correct");
  }

  static Stream<Reference> mistakes() {
    return samples("mistakes");
  }

  @ParameterizedTest
  @MethodSource("correct")
  void anUnusualSolutionPasses(Reference sample) {
    ProblemReport report = Gradings.of(sample).problems().get(0);
    assertThat(report.verdict()).as("%s: %s", sample, describe(report)).isEqualTo(Verdict.PASS);
    assertThat(broken(report))
        .as("%s: %s", sample, describe(report))
        .containsExactlyInAnyOrderElementsOf(sample.tag("Advisory"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aFaultCostsItsOwnRulesAndNoOthers(Reference sample) {
    ProblemReport report = Gradings.of(sample).problems().get(0);
    assertThat(report.brokenRules())
        .as("%s: %s", sample, describe(report))
        .extracting(rule -> rule.rule().id())
        .containsExactlyInAnyOrderElementsOf(sample.tag("Breaks"));
    assertThat(report.score()).as("%s", sample).isStrictlyBetween(0, report.maxScore());
  }

  private static Stream<Reference> samples(String kind) {
    return Catalog.builtIn().problems().stream()
        .flatMap(
            problem -> {
              Path folder = ROOT.resolve(Reference.folder(problem).getFileName()).resolve(kind);
              return Files.isDirectory(folder)
                  ? Reference.in(problem, folder).stream()
                  : Stream.empty();
            });
  }
}
