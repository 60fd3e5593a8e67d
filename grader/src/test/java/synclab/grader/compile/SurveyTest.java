package synclab.grader.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.testing.Barriers.CORRECT;
import static synclab.grader.testing.Barriers.FAULTY;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.grader.config.Catalog;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Upload;
import synclab.grader.report.CompileError;
import synclab.grader.report.NearestMiss;
import synclab.grader.report.SourceText;
import synclab.grader.testing.Barriers;
import synclab.harness.code.Solution;

class SurveyTest {
  private static final String SEMAPHORE =
      "class Permits { Permits(int n) {} void acquire() {} void release() {} }\n";
  private static final String BROKEN_H2O =
      "class Water { void hydrogen(Runnable r) { r.run() } void oxygen(Runnable r) {} }";

  @Test
  void aPublicClassMayStandInAnyFileAndPackage() {
    assertThat(ready(survey("my work (final).java", "package a.b;\n" + CORRECT)).className())
        .isEqualTo("a.b.Barrier");
  }

  @Test
  void theConcurrencyPackagesCountAsImported() {
    assertThat(
            ready(
                    survey(
                        "B.java",
                        Barriers.doing(
                            "List<Lock> a; Semaphore b; AtomicLong c; Map.Entry<Long, Long> d;")))
                .className())
        .isEqualTo("Barrier");
  }

  @Test
  void implicitImportsYieldToTheStudentsOwnNames() {
    Survey survey =
        survey(
            "Barrier.java",
                "package p; import q.*; import java.sql.*; import javax.management.timer.Timer; import static q.Latches.*;\n"
                    + Barriers.doing(
                        "new Semaphore().own(); new Queue().own(); new Lock().own(); new Date(0).toLocalDate(); new Timer().isActive();"),
            "Semaphore.java", "package p; class Semaphore { void own() {} }",
            "Queue.java", "package q; public class Queue { public void own() {} }",
            "Latches.java",
                "package q; public class Latches { public static class Lock { public void own() {} } }");

    assertThat(ready(survey).className()).isEqualTo("p.Barrier");
  }

  @Test
  void anErrorIsAtTheStudentsOwnLineAndColumn() {
    Survey survey =
        survey("B.java", "package p; class X { List<Nope> x; }\n" + Barriers.doing("oops();"));

    assertThat(((Located.Broken) survey.problems().get(0)).errors())
        .extracting(e -> e.file() + ":" + e.line() + ":" + e.column())
        .containsExactly("B.java:1:27", "B.java:8:5");
  }

  @Test
  void theGradersOwnClassesAreNotOnTheClassPath() {
    assertThat(outcomes(survey("B.java", Barriers.doing("synclab.grader.Main.main(null);"))))
        .containsExactly("barrier Broken");
  }

  @Test
  void aBrokenFileCostsOnlyTheProblemsThatNeedIt() {
    Survey survey =
        survey(
            "Barrier.java",
            CORRECT,
            "Water.java",
            BROKEN_H2O,
            "Scratch.java",
            "class Scratch { int x = \"\"; Barrier b; }");

    assertThat(outcomes(survey)).containsExactlyInAnyOrder("barrier Ready", "h2o Broken");
    assertThat(survey.otherErrors()).extracting(CompileError::file).containsExactly("Scratch.java");
  }

  @Test
  void aBrokenHelperIsNotReplacedByTheJdksClass() {
    Survey survey =
        survey(
            "Barrier.java", Barriers.doing("new Random();"), "Random.java", "class Random { int }");

    assertThat(((Located.Broken) survey.problems().get(0)).errors())
        .extracting(CompileError::file)
        .containsOnly("Random.java");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Barrier (1).java",
        "Barrier - Copy.java",
        "backup/Barrier.java",
        "old/Barrier.java",
        "Barrier2.java"
      })
  void aSpareCopyIsLeftOutWithANote(String copy) {
    Survey survey = survey("src/Barrier.java", CORRECT, copy, FAULTY);

    assertThat(outcomes(survey)).containsExactly("barrier Ready");
    assertThat(survey.notes())
        .containsExactly("For barrier, src/Barrier.java is graded and " + copy + " is left out.");
  }

  @Test
  void aSpareCopyDoesNotHideThatTheRealFileIsBroken() {
    assertThat(
            outcomes(survey("Barrier.java", Barriers.doing("oops"), "Barrier_old.java", CORRECT)))
        .containsExactly("barrier Broken");
  }

  @Test
  void aCopyInAnotherPackageIsLeftOutToo() {
    assertThat(
            ready(
                    survey(
                        "lab/Barrier.java",
                        "package lab;" + CORRECT,
                        "old/Barrier.java",
                        "package old;" + FAULTY))
                .className())
        .isEqualTo("lab.Barrier");
  }

  @Test
  void identicalCopiesAreOne() {
    Survey survey = survey("a/Barrier.java", CORRECT, "b/Barrier.java", CORRECT);

    assertThat(outcomes(survey)).containsExactly("barrier Ready");
    assertThat(survey.notes()).isEmpty();
  }

  @Test
  void equalRivalsAreNamedAndNoneIsGraded() {
    assertThat(absent(survey("a/Barrier.java", CORRECT, "b/Barrier.java", FAULTY)).message())
        .contains("Barrier in a/Barrier.java, Barrier in b/Barrier.java");
    assertThat(
            absent(survey("One.java", Barriers.named("One"), "Two.java", Barriers.named("Two")))
                .message())
        .contains("One in One.java, Two in Two.java");
  }

  @Test
  void theSkeletonsNameWins() {
    assertThat(
            ready(survey("Alpha.java", Barriers.named("Alpha"), "Barrier.java", CORRECT))
                .className())
        .isEqualTo("Barrier");
  }

  @Test
  void foldersMayReuseClassNames() {
    Survey survey =
        survey(
            "one/Solution.java",
            Barriers.doing("Helper.one();").replace("Barrier", "Solution"),
            "one/Helper.java",
            "class Helper { static void one() {} }",
            "two/Solution.java",
            "class Solution { void hydrogen(Runnable r) { Helper.two(); } void oxygen(Runnable r) {} }",
            "two/Helper.java",
            "class Helper { static void two() {} }");

    assertThat(outcomes(survey)).containsExactlyInAnyOrder("barrier Ready", "h2o Ready");
  }

  @Test
  void aHelperWithAnotherProblemsShapeIsNoAttemptAtIt() {
    assertThat(outcomes(survey("Barrier.java", Barriers.doing("new Permits(1);") + SEMAPHORE)))
        .containsExactly("barrier Ready");
    assertThat(
            outcomes(
                survey(
                    "Barrier.java",
                    Barriers.doing("new Mutex();"),
                    "Mutex.java",
                    "class Mutex { void take() {} }")))
        .containsExactly("barrier Ready");
    assertThat(outcomes(survey("Both.java", CORRECT + SEMAPHORE)))
        .containsExactlyInAnyOrder("barrier Ready", "fifo-semaphore Ready");
  }

  @Test
  void aWrongSignatureIsShownBesideTheExpectedOne() {
    NearestMiss miss =
        absent(survey("Barrier.java", CORRECT.replace("await()", "await(int id)"))).nearestMiss();

    assertThat(miss.expected()).contains("void await()");
    assertThat(miss.found()).contains("void await(int)");
  }

  @Test
  void anOwedProblemIsReportedThoughNothingIsLikeIt() {
    Survey survey =
        Survey.ofOwed(
            Intake.of("Barrier.java", CORRECT).sources(),
            List.of(Catalog.builtIn().get("h2o")),
            null);

    assertThat(absent(survey).nearestMiss().expected()).contains("void oxygen(Runnable)");
  }

  @Test
  void aReleaseLimitsTheLanguage() {
    List<SourceText> sources =
        Intake.of("Barrier.java", CORRECT + "record Pair(int a) {}").sources();

    assertThat(outcomes(Survey.ofAttempted(sources, Catalog.builtIn().problems(), 11)))
        .containsExactly("barrier Broken");
  }

  @Test
  void anExpressionTooDeepForTheCompilerIsACompileError() {
    String deep = "int x = " + "(".repeat(100_000) + "1" + ")".repeat(100_000) + ";";

    assertThat(outcomes(survey("Barrier.java", Barriers.doing(deep))))
        .containsExactly("barrier Broken");
  }

  private static Survey survey(String... pathsAndTexts) {
    List<Upload> uploads = new ArrayList<>();
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      uploads.add(new Upload(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8)));
    }
    return Survey.ofAttempted(Intake.of(uploads).sources(), Catalog.builtIn().problems(), null);
  }

  private static List<String> outcomes(Survey survey) {
    return survey.problems().stream()
        .map(each -> each.problem() + " " + each.getClass().getSimpleName())
        .toList();
  }

  private static Solution ready(Survey survey) {
    assertThat(survey.problems()).singleElement().isInstanceOf(Located.Ready.class);
    return ((Located.Ready) survey.problems().get(0)).solution();
  }

  private static Located.Absent absent(Survey survey) {
    assertThat(survey.problems()).singleElement().isInstanceOf(Located.Absent.class);
    return (Located.Absent) survey.problems().get(0);
  }
}
