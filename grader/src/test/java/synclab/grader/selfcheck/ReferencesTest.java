package synclab.grader.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.selfcheck.Outcomes.broken;
import static synclab.grader.selfcheck.Outcomes.describe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.grader.config.Catalog;
import synclab.grader.grading.Rerun;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Rule;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Replay;

/**
 * Holds every file under {@code reference-solutions} to what its Javadoc says. A new file needs no
 * new test.
 */
class ReferencesTest {
  private static final String CORRECT = "synclab.grader.selfcheck.Reference#allCorrect";
  private static final String MISTAKES = "synclab.grader.selfcheck.Reference#allMistakes";
  private static final int SMALL_BUDGET_PERCENT = 2;

  @Test
  void everyFileBelongsToAProblem() throws IOException {
    try (Stream<Path> files = Files.walk(Reference.ROOT)) {
      assertThat(
              files.filter(
                  file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java")))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(Reference.allCorrect(), Reference.allMistakes())
                  .map(Reference::file)
                  .toList());
    }
  }

  @Test
  void everyProblemHasASolutionAndFiveMistakes() {
    assertThat(Catalog.builtIn().problems())
        .isNotEmpty()
        .allSatisfy(
            problem -> {
              assertThat(Reference.correct(problem)).as(problem.id()).isNotEmpty();
              assertThat(Reference.mistakes(problem))
                  .as(problem.id())
                  .hasSizeGreaterThanOrEqualTo(5);
            });
  }

  @ParameterizedTest
  @MethodSource(CORRECT)
  void aCorrectSolutionPassesWithExactlyItsAdvisories(Reference reference) {
    ProblemReport report = Gradings.of(reference).problems().get(0);
    assertThat(report.verdict()).as("%s: %s", reference, describe(report)).isEqualTo(Verdict.PASS);
    assertThat(report.score()).as("%s", reference).isEqualTo(report.maxScore());
    assertThat(broken(report))
        .as("%s: %s", reference, describe(report))
        .containsExactlyInAnyOrderElementsOf(reference.tag("Advisory"));
  }

  @ParameterizedTest
  @MethodSource(CORRECT)
  void aCorrectSolutionIsProvedOnTheCoreScenarios(Reference reference) {
    ProblemReport report = Gradings.of(reference).problems().get(0);
    List<Coverage> core =
        report.engines().get(0).coverage().stream().filter(Coverage::core).toList();
    assertThat(core)
        .as("%s", reference)
        .isNotEmpty()
        .filteredOn(coverage -> !coverage.exhaustive())
        .isEmpty();
    assertThat(report.rules())
        .as("%s", reference)
        .filteredOn(RuleResult::exhaustive)
        .extracting(RuleResult::rule)
        .contains(Rule.PROGRESS, Rule.NO_CRASH, Rule.RACE_FREE);
  }

  @ParameterizedTest
  @MethodSource(CORRECT)
  void aCorrectSolutionPassesTheOtherEngines(Reference reference) {
    ProblemReport report =
        Gradings.withEveryEngine(reference, SMALL_BUDGET_PERCENT).problems().get(0);
    assertThat(report.verdict()).as("%s: %s", reference, describe(report)).isEqualTo(Verdict.PASS);
    assertThat(broken(report))
        .as("%s: %s", reference, describe(report))
        .isSubsetOf(reference.tag("Advisory"));
    assertThat(report.engines())
        .as("%s", reference)
        .filteredOn(engine -> engine.runs() > 0)
        .extracting(EngineResult::engine)
        .contains("stress");
  }

  @ParameterizedTest
  @MethodSource(MISTAKES)
  void aMistakeBreaksTheRuleThatItNamesAndItsTokenReplays(Reference reference) {
    ProblemReport report = Gradings.of(reference).problems().get(0);
    List<String> named = reference.tag("Breaks");
    assertThat(named).as("the Breaks line of %s", reference).isNotEmpty();
    assertThat(broken(report)).as("%s: %s", reference, describe(report)).containsAll(named);
    for (RuleResult rule : report.rules()) {
      if (named.contains(rule.rule().id())) {
        assertThat(report.verdict())
            .as("%s: %s", reference, describe(report))
            .isEqualTo(rule.required() ? Verdict.FAIL : Verdict.PASS);
        assertReplays(reference, rule.finding());
      }
    }
  }

  private static void assertReplays(Reference reference, Finding finding) {
    assertThat(finding.replay()).as("the token of %s", reference).isNotBlank();
    assertThat(Gradings.replay(reference, finding.replay()))
        .as("%s", reference)
        .isInstanceOfSatisfying(
            Rerun.Ran.class,
            ran ->
                assertThat(ran.report().outcome())
                    .as("%s", reference)
                    .isInstanceOfSatisfying(
                        Replay.Fails.class,
                        again -> {
                          assertThat(again.finding().rule())
                              .as("%s", reference)
                              .isEqualTo(finding.rule());
                          assertThat(again.finding().message())
                              .as("%s", reference)
                              .isEqualTo(finding.message());
                        }));
  }
}
