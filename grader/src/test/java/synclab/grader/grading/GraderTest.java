package synclab.grader.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static synclab.grader.testing.Barriers.CORRECT;
import static synclab.grader.testing.Barriers.FAULTY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.UsageException;
import synclab.grader.config.Catalog;
import synclab.grader.config.Course;
import synclab.grader.config.Limits;
import synclab.grader.config.Terms;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.intake.Upload;
import synclab.grader.report.Invocation;
import synclab.grader.report.JsonReport;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.testing.Barriers;
import synclab.grader.worker.Jdk;
import synclab.harness.result.Place;
import synclab.harness.result.Replay;

/** The whole path, through a real worker. */
class GraderTest {
  private static final Grader GRADER = new Grader();
  private static final GradeOptions QUICK =
      GradeOptions.defaults().withQuick(true).withCourse(briefCourse());

  @TempDir Path dir;

  @AfterAll
  static void endTheWorker() {
    GRADER.close();
  }

  @Test
  void oneWarmWorkerGradesOneSubmissionAfterAnother() {
    Report first = grade(FAULTY, QUICK);
    long pid = GRADER.process().orElseThrow().pid();

    assertThat(grade(CORRECT, QUICK))
        .extracting(Report::verdict, Report::score)
        .containsExactly(Verdict.PASS, 100);
    assertThat(json(grade(FAULTY, QUICK))).isEqualTo(json(first));
    assertThat(first.problems().get(0).brokenRules())
        .extracting(rule -> rule.rule().id())
        .contains("together");
    assertThat(GRADER.process().orElseThrow().pid()).isEqualTo(pid);
  }

  @Test
  void everyJdkAndCoreCountGivesTheSameReport() {
    String expected = json(grade(FAULTY, QUICK));
    for (Jdk jdk : Jdk.installed()) {
      if (jdk.feature() >= Jdk.OLDEST) {
        try (Grader other = new Grader()) {
          GradeOptions options = QUICK.withJavaHome(jdk.home()).withCores(1);
          assertThat(
                  json(other.grade(Intake.of("Barrier.java", FAULTY), options, GradeListener.NONE)))
              .as(jdk.version())
              .isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void killingTheWorkerChangesNoGrade() {
    String expected = json(grade(FAULTY, QUICK));
    AtomicBoolean killed = new AtomicBoolean();
    GradeListener killer =
        new GradeListener() {
          @Override
          public void advanced(String problem, String engine, String scenario, long runs) {
            if (!killed.getAndSet(true)) {
              GRADER.process().orElseThrow().destroyForcibly();
            }
          }
        };

    assertThat(json(GRADER.grade(Intake.of("Barrier.java", FAULTY), QUICK, killer)))
        .isEqualTo(expected);
    assertThat(killed).isTrue();
  }

  @Test
  void aFindingNamesTheRightOfTwoFilesWithOneName() {
    Submission submission =
        Intake.of(
            List.of(
                new Upload(
                    "a/Solution.java",
                    ("package a;" + Barriers.doing("b.Solution.help();")).getBytes(UTF_8)),
                new Upload(
                    "b/Solution.java",
                    "package b;\npublic class Solution { public static void help() { throw new Error(); } }"
                        .getBytes(UTF_8))));

    Report report = GRADER.grade(submission, QUICK, GradeListener.NONE);

    assertThat(report.problems().get(0).engines().get(0).finding("no-crash").orElseThrow().place())
        .isEqualTo(new Place("b/Solution.java", 2));
  }

  @Test
  void aReplayFailsUntilTheFaultIsMended() {
    String token =
        grade(FAULTY, QUICK)
            .problems()
            .get(0)
            .engines()
            .get(0)
            .finding("together")
            .orElseThrow()
            .replay();

    Rerun.Ran again = (Rerun.Ran) GRADER.replay(Intake.of("Barrier.java", FAULTY), QUICK, token);
    Rerun.Ran mended = (Rerun.Ran) GRADER.replay(Intake.of("Barrier.java", CORRECT), QUICK, token);

    assertThat(again.report().outcome()).isInstanceOf(Replay.Fails.class);
    assertThat(mended.report().outcome()).isInstanceOf(Replay.Holds.class);
    assertThatThrownBy(() -> GRADER.replay(Intake.of("Barrier.java", CORRECT), QUICK, "nonsense"))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void aCourseOwesItsProblemsAndStyle() throws IOException {
    Course course =
        course("style = 'semaphores'\nproblems = ['barrier', 'h2o']\n[budget]\npercent = 3");

    Report report = grade(CORRECT, QUICK.withCourse(course));

    assertThat(report.problems())
        .extracting(ProblemReport::verdict)
        .containsExactly(Verdict.FAIL, Verdict.MISSING);
    assertThat(report.problems().get(0).brokenRules())
        .extracting(rule -> rule.rule().id())
        .containsExactly("style");
    assertThat(report.maxScore()).isEqualTo(200);
  }

  @Test
  void theClockGivesAnErrorAndEndsTheWorker() throws IOException {
    grade(CORRECT, QUICK);
    ProcessHandle worker = GRADER.process().orElseThrow();
    // Backtracks inside the JDK for far longer than anyone waits, where no step is counted.
    String endless = Barriers.doing("\"a\".repeat(200).matches(\"(.*a){30}b\");");

    Report report = grade(endless, QUICK.withCourse(course("[limits]\nseconds = 1")));

    assertThat(report.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(worker.isAlive()).isFalse();
  }

  @Test
  void goingPastTheMemoryLimitIsForbidden() {
    Report report = grade(Barriers.doing("\"a\".repeat(1_000_000_000);"), QUICK);

    assertThat(report.verdict()).isEqualTo(Verdict.FORBIDDEN);
    assertThat(report.problems().get(0).message()).contains("memory");
  }

  @Test
  void aRefusedSubmissionGetsARowForEachOwedProblem() {
    Report report =
        GRADER.grade(
            Submission.refused(Verdict.FORBIDDEN, "Too large."),
            QUICK.withProblems(List.of("h2o", "barrier")),
            GradeListener.NONE);

    assertThat(report.problems())
        .extracting(ProblemReport::message)
        .containsExactly("Too large.", "Too large.");
    assertThat(report)
        .extracting(Report::verdict, Report::score, Report::maxScore)
        .containsExactly(Verdict.FORBIDDEN, 0, 200);
  }

  /** The defaults with a small budget: these tests are about the path, not the search. */
  private static Course briefCourse() {
    return new Course(
        null,
        List.of(),
        Catalog.builtIn(),
        Map.of(),
        Terms.DEFAULT,
        null,
        3,
        false,
        Limits.DEFAULT);
  }

  private Course course(String text) throws IOException {
    return Course.read(Files.writeString(dir.resolve("course.toml"), text));
  }

  private static Report grade(String source, GradeOptions options) {
    return GRADER.grade(Intake.of("Barrier.java", source), options, GradeListener.NONE);
  }

  private static String json(Report report) {
    return new JsonReport().render(report, Invocation.of(".")).replaceAll("\"millis\": \\d+", "");
  }
}
