package synclab.grader.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.report.Samples.AWKWARD;
import static synclab.grader.report.Samples.FORKS;
import static synclab.grader.report.Samples.HERE;
import static synclab.grader.report.Samples.TABLE;
import static synclab.grader.report.Samples.at;
import static synclab.grader.report.Samples.broken;
import static synclab.grader.report.Samples.deadlock;
import static synclab.grader.report.Samples.failing;
import static synclab.grader.report.Samples.finding;
import static synclab.grader.report.Samples.judged;
import static synclab.grader.report.Samples.passing;
import static synclab.grader.report.Samples.quoting;
import static synclab.grader.report.Samples.report;
import static synclab.grader.report.Samples.skeleton;
import static synclab.grader.report.Samples.step;
import static synclab.grader.report.Samples.stopped;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.report.CompileError;
import synclab.grader.report.Golden;
import synclab.grader.report.Invocation;
import synclab.grader.report.NearestMiss;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Programs;
import synclab.grader.report.ReplayReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Rule;
import synclab.harness.result.Replay;
import synclab.harness.result.Step;
import synclab.harness.result.Step.Kind;
import synclab.harness.result.Trace;

class TextReportTest {
  private static String render(Report report) {
    return new TextReport().render(report, HERE);
  }

  private static void golden(String name, String text) {
    assertThat(text.lines())
        .allSatisfy(line -> assertThat(Cells.width(line)).as(line).isLessThanOrEqualTo(100));
    Golden.check("text/" + name + ".txt", text);
  }

  @Test
  void tellsTheFirstBrokenRuleInFullAndTheOthersInBrief() {
    golden("deadlock", render(report(failing())));
  }

  @Test
  void saysWhatWasProvedAndWhatOnlySampled() {
    golden("pass", render(report(passing())));
  }

  @Test
  void saysThatASkeletonIsNotStarted() {
    golden("not-started", render(report(skeleton())));
  }

  @Test
  void putsWorkInProgressBeforeSkeletons() {
    golden(
        "several",
        render(
            report(passing(), skeleton(), judged("barrier", broken(Rule.PROGRESS, deadlock())))));
  }

  @Test
  void pointsAtTheColumnOfACompileError() {
    List<CompileError> errors =
        List.of(
            new CompileError(
                "Table.java",
                5,
                11,
                "cannot find symbol\n  symbol:   variable left\n  location: class Table"),
            new CompileError("Table.java", 10, 11, "bad operand types"));
    golden(
        "compile-error",
        render(report(stopped(Verdict.COMPILE_ERROR, "it does not compile", null, errors, null))));
  }

  @Test
  void putsTheExpectedShapeBesideTheNearest() {
    NearestMiss miss =
        new NearestMiss(
            List.of("Barrier(int)", "void await()"),
            "Gate",
            List.of("Gate(int)", "void arrive()"),
            List.of("Gate has no method await()"));
    golden(
        "missing",
        render(
            report(
                stopped(
                    Verdict.MISSING, "no class has the shape of barrier", null, List.of(), miss))));
  }

  @Test
  void doesNotBlameTheStudentForAnUnsupportedApi() {
    golden(
        "unsupported",
        render(
            report(
                stopped(
                    Verdict.UNSUPPORTED,
                    "The explorer cannot control java.util.Timer.",
                    at(8),
                    List.of(),
                    null))));
  }

  @Test
  void keepsWakeUpsAndTheFaultOfALongTrace() {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      steps.add(
          step(
              "philosopher " + i % 3,
              Kind.ACCESS,
              10,
              "reads " + (char) ('a' + i % 26) + (char) ('a' + i / 26)));
    }
    steps.set(7, step("philosopher 1", Kind.PLATFORM, 8, "wakes up spuriously"));
    steps.set(19, step("philosopher 2", Kind.WAKE, 9, "wakes philosopher 0"));
    steps.addAll(
        Collections.nCopies(50, step("philosopher 0", Kind.SYNC, 7, "reads ready = false")));
    steps.add(
        step(
            "philosopher 0",
            Kind.FAULT,
            0,
            "picks up fork 1, which philosopher 1 picked up earlier and has not put down since"));
    String text =
        render(
            report(
                judged(
                    "philosophers",
                    broken(FORKS, finding(FORKS, "Two hands hold fork 1.", steps)))));
    assertThat(text)
        .contains("wakes up spuriously", "wakes philosopher 0", "49 more times", "picks up fork 1")
        .doesNotContain("reads ab");
    golden("long", text);
  }

  @Test
  void keepsWhatTheCulpritSawBeforeItWasOvertaken() {
    List<Step> steps = new ArrayList<>(List.of(step("thread 1", Kind.SYNC, 7, "reads head")));
    for (char node = 'A'; node <= 'z'; node++) {
      steps.add(step("thread 2", Kind.EVENT, 9, "frees node " + node));
    }
    steps.add(step("thread 1", Kind.FAULT, 8, "swaps head"));
    assertThat(Abridging.abridge(finding(FORKS, "", steps), 8))
        .startsWith(new Row.Shown(1, steps.get(0)))
        .endsWith(new Row.Shown(60, steps.get(59)));
  }

  @Test
  void tellsStarvationFromItsStart() {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      steps.add(
          step(
              "reader " + i,
              Kind.EVENT,
              5,
              "reads " + (char) ('a' + i % 26) + (char) ('a' + i / 26)));
    }
    assertThat(Abridging.abridge(finding(FORKS, "", steps), 8))
        .startsWith(Row.all(steps.subList(0, 7)).toArray(Row[]::new))
        .endsWith(new Row.Gap(93));
  }

  @Test
  void neverFoldsTwoStepsThatDifferOnlyInTheirValues() {
    List<Step> steps =
        List.of(
            step("consumer 1", Kind.CALL, 4, "calls dequeue()"),
                step("consumer 1", Kind.RETURN, 5, "returns 2"),
            step("consumer 2", Kind.CALL, 4, "calls dequeue()"),
                step("consumer 2", Kind.RETURN, 5, "returns 1"));
    assertThat(Folding.fold(steps)).isEqualTo(Row.all(steps));
  }

  @Test
  void foldingLosesNoStep() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      List<Step> steps =
          random
              .ints(random.nextInt(80), 0, 4)
              .mapToObj(n -> step("reader " + n / 2, Kind.SYNC, 5 + n % 2, "locks"))
              .toList();
      int told = 0;
      for (Row row : Folding.fold(steps)) {
        if (row instanceof Row.Shown shown) {
          assertThat(shown.number()).isEqualTo(told + 1);
        }
        told += row.size();
      }
      assertThat(told).isEqualTo(steps.size());
      assertThat(Abridging.abridge(finding(FORKS, "", steps), 12))
          .hasSizeLessThanOrEqualTo(12 + Abridging.SLACK);
    }
  }

  @Test
  void replayShowsEveryStep() {
    golden(
        "replay",
        TextReport.replay(
            new ReplayReport(
                "philosophers",
                "The table",
                Rule.COMMON,
                new Replay.Fails(deadlock()),
                List.of(TABLE)),
            HERE));
  }

  @Test
  void aReplayThatHoldsClaimsNoPass() {
    Replay holds =
        new Replay.Holds(
            "progress",
            new Trace(List.of(), deadlock().trace().steps().subList(0, 2), List.of()),
            true);
    golden(
        "replay-holds",
        TextReport.replay(
            new ReplayReport("philosophers", "The table", Rule.COMMON, holds, List.of(TABLE)),
            HERE));
  }

  @Test
  void colourAddsNothingButColour() {
    Report report = report(failing());
    String coloured = new TextReport().render(report, new Invocation(HERE.path(), List.of(), true));
    assertThat(coloured).contains("\u001b[1;31mFAIL");
    assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", "")).isEqualTo(render(report));
  }

  @Test
  void aStudentsTextStaysTextAndWithinTheMargin() {
    for (String text :
        List.of(
            AWKWARD,
            "::error::forged ".repeat(40),
            "箸".repeat(300),
            "😀e\u0301 ".repeat(200),
            "x".repeat(100_000),
            "")) {
      Report report = quoting(text);
      for (ProblemReport problem : report.problems()) {
        assertThat((render(report) + TextReport.problem(report, problem, HERE)).lines())
            .hasSizeLessThan(150)
            .allSatisfy(
                line -> {
                  assertThat(Cells.width(line)).isLessThanOrEqualTo(100);
                  assertThat(line).doesNotContain("\u001b", "\u202e", "\u0000", "##[");
                  assertThat(line.strip()).doesNotStartWith("::");
                });
      }
    }
  }

  @Test
  void countsColumnsAsATerminalDoes() {
    assertThat(Stream.of("abc", "食事", "한글", "e\u0301", "😀").map(Cells::width))
        .containsExactly(3, 4, 4, 1, 2);
  }

  @Test
  void aShellReadsTheReplayCommandAsItWasMeant(@TempDir Path folder) {
    String shell = Programs.find("sh").toString();
    for (String path :
        List.of(
            "A.java",
            "my lab/it's $HOME!/`a`.java",
            "C:\\lab\\A.java",
            "深い/".repeat(40) + "a b",
            "a'".repeat(90))) {
      for (String token : List.of("3Fq9", "t".repeat(95), "u".repeat(250))) {
        List<String> lines =
            ShellWords.lines(List.of("printf", "%s,", path, token, "--course", "c.toml"), 9, 100);
        String pasted = " ".repeat(9) + String.join("\n", lines);
        assertThat(pasted.lines())
            .allSatisfy(line -> assertThat(Cells.width(line)).isLessThanOrEqualTo(100));
        assertThat(run(shell, folder, pasted)).isEqualTo(path + "," + token + ",--course,c.toml,");
      }
    }
  }

  private static String run(String shell, Path folder, String script) {
    try {
      return Programs.succeed(
          folder, shell, Files.writeString(folder.resolve("pasted.sh"), script).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
