package synclab.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.grading.Results.H2O_RULES;
import static synclab.grader.grading.Results.explorer;
import static synclab.grader.grading.Results.halted;
import static synclab.grader.grading.Results.ran;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.config.Catalog;
import synclab.grader.config.Style;
import synclab.grader.config.Terms;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;
import synclab.grader.report.RuleResult.Status;
import synclab.grader.report.Verdict;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Halt;

class MarkerTest {
  @Test
  void defaultPointsFavourTheProblemsOwnRulesAndProgress() {
    ProblemReport report = mark(Terms.DEFAULT, ran("explorer"));

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(report.rules())
        .extracting(r -> r.rule().id() + " " + r.score())
        .containsExactly(
            "molecules 25",
            "full-set 25",
            "progress 25",
            "no-crash 8",
            "race-free 17",
            "no-busy-wait 0",
            "no-leak 0");
  }

  @Test
  void aRuleIsBrokenIfAnyEngineSawIt() {
    ProblemReport report = mark(Terms.DEFAULT, ran("explorer"), ran("stress", "molecules"));

    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.score()).isEqualTo(75);
    assertThat(rule(report, "molecules").exhaustive()).isFalse();
    assertThat(rule(report, "progress").exhaustive()).isTrue();
  }

  @Test
  void anAdvisoryRuleCountsOnlyWhenRequired() {
    EngineResult leaks = ran("explorer", "no-leak");
    assertThat(mark(Terms.DEFAULT, leaks))
        .extracting(ProblemReport::verdict, ProblemReport::score)
        .containsExactly(Verdict.PASS, 100);

    Terms strict = Terms.DEFAULT.overruled(Set.of(), Set.of("no-leak"));
    assertThat(mark(strict, leaks))
        .extracting(ProblemReport::verdict, ProblemReport::score)
        .containsExactly(Verdict.FAIL, 92);
  }

  @Test
  void aSkippedRuleLeavesItsPointsToTheOthers() {
    ProblemReport report =
        mark(Terms.DEFAULT.overruled(Set.of("full-set"), Set.of()), ran("explorer", "full-set"));

    assertThat(report.verdict()).isEqualTo(Verdict.PASS);
    assertThat(rule(report, "full-set").status()).isEqualTo(Status.SKIPPED);
    assertThat(report.rules().stream().mapToInt(RuleResult::score).sum()).isEqualTo(100);
  }

  @Test
  void namedPointsStandAndTheRestIsShared() {
    Terms terms = new Terms(19, Map.of("progress", 10), Set.of(), Set.of(), null);

    assertThat(mark(terms, ran("explorer")).rules())
        .extracting(RuleResult::maxScore)
        .containsExactly(3, 3, 10, 1, 2, 0, 0);
  }

  @Test
  void theNamedPointsOfARuleThatDoesNotApplyAreNotLost() {
    Terms terms =
        new Terms(
            12, Map.of("molecules", 4, "full-set", 6, "progress", 2), Set.of(), Set.of(), null);

    assertThat(
            mark(terms, explorer(List.of("molecules", "progress", "no-crash", "race-free"), true))
                .rules())
        .extracting(RuleResult::score)
        .containsExactly(8, 0, 4, 0, 0, 0, 0);
  }

  @Test
  void howeverFewThePointsEveryBrokenRuleCostsOne() {
    for (int points = 5; points <= 40; points++) {
      ProblemReport report =
          mark(new Terms(points, Map.of(), Set.of(), Set.of(), null), ran("explorer"));

      assertThat(report.rules())
          .filteredOn(RuleResult::required)
          .allMatch(rule -> rule.maxScore() > 0);
      assertThat(report.rules().stream().mapToInt(RuleResult::maxScore).sum()).isEqualTo(points);
    }
  }

  @Test
  void doingNoWorkEarnsNothing() {
    ProblemReport report = mark(Terms.DEFAULT, explorer(H2O_RULES, false));

    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.score()).isZero();
    assertThat(report.rules()).allMatch(rule -> rule.score() == 0);
  }

  @Test
  void unsupportedStaysSoWhateverStressSaw() {
    ProblemReport report =
        mark(Terms.DEFAULT, halted("explorer", Halt.Kind.UNSUPPORTED), ran("stress", "molecules"));

    assertThat(report.verdict()).isEqualTo(Verdict.UNSUPPORTED);
    assertThat(report.place()).isEqualTo(Results.PLACE);
    assertThat(rule(report, "molecules").status()).isEqualTo(Status.FAIL);
  }

  @ParameterizedTest
  @CsvSource({
    "MONITOR, synchronized wait volatile, PASS",
    "MONITOR, java.util.concurrent.locks.ReentrantLock java.util.concurrent.atomic.AtomicInteger, PASS",
    "MONITOR, synchronized java.util.concurrent.Semaphore, FAIL",
    "MONITOR, volatile, FAIL",
    "SEMAPHORES, java.util.concurrent.Semaphore java.lang.Thread, PASS",
    "SEMAPHORES, java.util.concurrent.Semaphore java.util.concurrent.CyclicBarrier, FAIL",
    "CHANNELS, java.util.concurrent.SynchronousQueue java.util.concurrent.Executors, PASS",
    "CHANNELS, java.util.concurrent.SynchronousQueue synchronized, FAIL"
  })
  void aStyleIsJudgedByTheApisReached(Style style, String apis, Verdict verdict) {
    Terms terms = new Terms(100, Map.of(), Set.of(), Set.of(), style);

    assertThat(mark(terms, explorer(H2O_RULES, true, apis.split(" "))).verdict())
        .isEqualTo(verdict);
  }

  private static ProblemReport mark(Terms terms, EngineResult... engines) {
    return new Marker(Catalog.builtIn().get("h2o"), terms).judged("H2O", List.of(engines));
  }

  private static RuleResult rule(ProblemReport report, String id) {
    return report.rules().stream()
        .filter(rule -> rule.rule().id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
