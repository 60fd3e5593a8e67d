package synclab.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.Main;
import synclab.grader.cli.SyncLabCommand;

/** Whole runs, with real workers, over one small class. */
class BatchTest {
  private static final String CORRECT =
      """
      class Barrier {
        final int parties; int arrived; int round;
        Barrier(int parties) { this.parties = parties; }
        synchronized void await() throws InterruptedException {
          int mine = round;
          if (++arrived == parties) { arrived = 0; round++; notifyAll(); }
          while (mine == round) wait();
        }
      }
      """;
  private static final String HOSTILE = "=1+1<img src=x>\u001B[2J##[error]";
  private static final Map<String, String> CLASS =
      Map.of(
          "one_LATE_101_9001_Barrier.java",
          CORRECT,
          "two_102_9002_Barrier.java",
          "class Barrier {",
          "two_102_9003_Barrier-1.java",
          CORRECT.replace("notifyAll", "notify"),
          "three_103_9004_Barrier.java",
          CORRECT.replace("round++;", "round++"),
          "four_104_9005_essay.pdf",
          "%PDF",
          "five_105_9006_work.zip",
          "not a zip",
          "six_106_9007_Barrier.java",
          CORRECT.replace("void await", "void awiat"),
          "seven_107_9008_work/../../Barrier.java",
          CORRECT,
          HOSTILE + "_108_9009_work.rar",
          "Rar!");

  @TempDir static Path shared;
  private static Path download;
  private static Path course;
  private static Path whole;
  private static Run first;

  @TempDir Path dir;

  private record Run(int exit, String out, String err) {}

  @BeforeAll
  static void gradeTheClassOnce() throws IOException {
    download = zip(shared.resolve("submissions.zip"), CLASS);
    course = Files.writeString(shared.resolve("course.toml"), "[budget]\npercent = 5\n");
    Path export =
        Files.writeString(
            shared.resolve("export.csv"),
            "Student,ID,Section,Lab (1)\nPoints Possible,,,10\nOne,101,A,\nFour,104,A,\nX,200,A,\n");
    whole = shared.resolve("whole");
    first = batch(download, whole, "--gradebook", export, "--jobs", 2);
  }

  @Test
  void everySubmissionGetsARowAndAReason() throws IOException {
    assertThat(first.exit()).as(first.err()).isZero();
    assertThat(first.out()).contains("Layout: Canvas, with 8 submissions.", "Problems: barrier");
    assertThat(Files.readAllLines(whole.resolve("grades.csv")))
        .map(row -> row.replaceFirst("fail,\\d+", "fail,N"))
        .containsExactly(
            "student,problem,verdict,score,max_score,broken_rules",
            "101,barrier,pass,100,100,",
            "102,barrier,fail,N,100,progress",
            "103,barrier,compile-error,0,100,",
            "104,barrier,missing,0,100,",
            "105,barrier,missing,0,100,",
            "106,barrier,missing,0,100,",
            "107,barrier,forbidden,0,100,",
            "108,barrier,missing,0,100,");
    assertThat(whole.resolve("notes.csv"))
        .content(UTF_8)
        .contains(
            "101,one,late,",
            "102,two,doubled,",
            "103,three,compile-error,barrier: Barrier.java:6:",
            "104,four,empty,There is no .java file to grade in essay.pdf.",
            "105,five,unreadable,",
            "106,six,missing,",
            "would land outside its folder",
            "work.rar cannot be read");
    assertThat(whole.resolve("students/101.html")).content(UTF_8).contains("as late");
    assertThat(whole.resolve("students/106.html"))
        .content(UTF_8)
        .contains("The nearest is Barrier");
  }

  @Test
  void theGradebookIsFilledAndTheUnmatchedAreListed() {
    assertThat(whole.resolve("gradebook.csv"))
        .hasContent(
            "Student,ID,Section,Lab (1)\nPoints Possible,,,10\nOne,101,A,10\nFour,104,A,0\nX,200,A,");
    assertThat(first.out()).contains("102 (two): Not entered", "200 (X): No submission matches");
  }

  @Test
  void aNameStaysText() throws IOException {
    for (String file : List.of("index.html", "students/108.html")) {
      assertThat(whole.resolve(file)).content(UTF_8).contains("&lt;img").doesNotContain("<img");
    }
    for (String file : List.of("notes.csv", "totals.csv")) {
      assertThat(whole.resolve(file)).content(UTF_8).contains(",'=1+1").doesNotContain("\u001B");
    }
    assertThat(first.out()).contains("=1+1").doesNotContain("\u001B", "##[");
  }

  @Test
  void aRowIsWhatGradeGivesAlone() throws IOException {
    Path file =
        Files.writeString(dir.resolve("Barrier.java"), CLASS.get("two_102_9003_Barrier-1.java"));
    Run alone = run("grade", file, "--quick", "--course", course, "--format", "json");
    JsonNode report = new ObjectMapper().readTree(alone.out());
    assertThat(whole.resolve("grades.csv"))
        .content(UTF_8)
        .contains(
            "102,barrier," + report.get("verdict").asText() + "," + report.get("score") + ",");
  }

  @Test
  void aSecondRunGradesOnlyWhatChanged() throws IOException {
    Path out = copyOfWhole();
    assertThat(batch(download, out).out()).contains("0 to grade, 8 unchanged", "an earlier run");
    Map<String, String> mended = new TreeMap<>(CLASS);
    mended.put("three_103_9004_Barrier.java", CORRECT);
    mended.put("one_LATE_101_9010_notes.txt", "Not code.");
    mended.remove("five_105_9006_work.zip");
    assertThat(batch(zip(dir.resolve("new.zip"), mended), out).out())
        .contains("1 to grade, 6 unchanged");
    assertThat(out.resolve("grades.csv"))
        .content()
        .contains("103,barrier,pass")
        .doesNotContain("105");
    assertThat(out.resolve("notes.csv")).content().contains("103,three,identical,");
    assertThat(out.resolve("students/105.html")).doesNotExist();
  }

  @Test
  void slicesMergeIntoTheResultsOfOneRun() throws IOException {
    Path[] slices = {dir.resolve("1"), dir.resolve("2"), dir.resolve("3")};
    for (int i = 1; i <= slices.length; i++) {
      assertThat(batch(download, slices[i - 1], "--shard", i + "/3").exit()).isZero();
    }
    Path out = dir.resolve("merged");
    Run merge =
        run(
            "merge",
            slices[2],
            slices[0],
            slices[1],
            "--out",
            out,
            "--gradebook",
            shared.resolve("export.csv"));
    assertThat(merge.exit()).as(merge.err()).isZero();
    for (String file :
        List.of(
            "grades.csv",
            "totals.csv",
            "notes.csv",
            "gradebook.csv",
            "index.html",
            "students/102.html")) {
      assertThat(out.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }

    Path refused = dir.resolve("refused");
    assertRefused(run("merge", slices[0], slices[2], "--out", refused), "1 slice missing: 2/3");
    assertRefused(run("merge", slices[0], slices[0], "--out", refused), "1/3 is given twice");
    assertRefused(run("merge", slices[0], whole, "--out", refused), "cut the class differently");
    assertRefused(run("merge", slices[0], dir, "--out", refused), "is not the --out folder");
    assertThat(refused).doesNotExist();
  }

  @Test
  void otherSettingsOrStudentsAreRegradedAndNeverMerged() throws IOException {
    Path two = zip(dir.resolve("two.zip"), Map.of("a/x.txt", "", "b/x.txt", ""));
    Path other = zip(dir.resolve("other.zip"), Map.of("a/x.txt", "", "c/x.txt", ""));
    Path left = dir.resolve("left");
    Path right = dir.resolve("right");
    batch(two, left, "--shard", "1/2");
    batch(two, right, "--shard", "2/2");
    assertThat(right.resolve("grades.csv")).content().endsWith("b,,missing,0,0,\n");
    assertThat(batch(two, right, "--shard", "2/2", "--seed", "7").out())
        .contains("--seed differs (0 against 7)", "1 to grade");
    assertRefused(run("merge", left, right, "--out", dir.resolve("m")), "settings: --seed differs");
    batch(other, right, "--shard", "2/2");
    assertRefused(run("merge", left, right, "--out", dir.resolve("m")), "different students");
  }

  @Test
  void killingAWorkerAndThenTheRunLosesNothing() throws Exception {
    Path out = dir.resolve("out");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(
        List.of(
            words("batch", download, "--out", out, "--quick", "--course", course, "--jobs", 1)));
    Process run =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("log").toFile())
            .start();
    try {
      var patiently = await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofMinutes(5));
      patiently.until(() -> run.children().anyMatch(ProcessHandle::isAlive) || !run.isAlive());
      run.descendants().forEach(ProcessHandle::destroyForcibly);
      patiently.until(() -> saved(out) > 0 || !run.isAlive());
    } finally {
      run.destroyForcibly().waitFor();
    }
    long saved = saved(out);
    assertThat(saved).as(Files.readString(dir.resolve("log"))).isPositive();
    assertThat(batch(download, out).out()).contains(", " + saved + " unchanged");
    assertThat(out.resolve("grades.csv")).hasSameBinaryContentAs(whole.resolve("grades.csv"));
  }

  @Test
  void anUnfinishedSliceIsNotMerged() throws IOException {
    Store store = Store.in(copyOfWhole());
    Manifest done = store.manifest().orElseThrow();
    store.save(done.finished(done.shard(), null));
    assertRefused(run("merge", dir.resolve("copy"), "--out", dir.resolve("m")), "is not finished");
  }

  @Test
  void anOutFolderInUseOrOfSomeoneElseIsLeftAlone() throws IOException {
    try (OutFolder held = OutFolder.claim(dir.resolve("busy"))) {
      assertRefused(batch(download, dir.resolve("busy")), "another run is writing");
      assertThat(held.store().manifest()).isEmpty();
    }
    Path mine = Files.writeString(dir.resolve("grades.csv"), "mine");
    assertRefused(batch(download, dir), "would be overwritten");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void anOutFolderAmongTheStudentsIsNoStudent() throws IOException {
    Files.createDirectories(dir.resolve("student-01"));
    Files.createDirectories(dir.resolve("student-02"));
    batch(dir, dir.resolve("slices/1"));
    assertThat(batch(dir, dir.resolve("results")).out()).contains("with 2 submissions");
  }

  @Test
  void anUnreadableDownloadIsNeverAZeroAndIsTriedAgain() throws IOException {
    Path damaged = zip(dir.resolve("damaged.zip"), Map.of("one_101_1_Barrier.java", CORRECT));
    byte[] bytes = Files.readAllBytes(damaged);
    bytes[100] ^= 0x55;
    Files.write(damaged, bytes);
    Path out = dir.resolve("out");
    Path export = shared.resolve("export.csv");
    Run run = batch(damaged, out, "--problem", "barrier", "--gradebook", export);
    assertThat(run.out()).contains("101 (one): not judged", "101 (one): Not entered");
    assertThat(out.resolve("gradebook.csv")).hasSameBinaryContentAs(export);
    assertThat(out.resolve("totals.csv")).content().contains("101,one,,100,");
    assertThat(batch(damaged, out, "--problem", "barrier").out()).contains("1 to grade");
  }

  private static void assertRefused(Run run, String reason) {
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }

  private static long saved(Path out) throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(out.resolve("results")))) {
      return files
          .filter(file -> file.getFileName().toString().matches("\\p{XDigit}+\\.json"))
          .count();
    }
  }

  private Path copyOfWhole() throws IOException {
    Path copy = dir.resolve("copy");
    try (Stream<Path> files = Files.walk(whole)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(whole.relativize(file)));
      }
    }
    return copy;
  }

  private static Path zip(Path zip, Map<String, String> files) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (var file : new TreeMap<>(files).entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return zip;
  }

  private static Run batch(Path source, Path out, Object... more) {
    return run(
        Stream.concat(
                Stream.of(
                    "batch", source, "--out", out, "--quick", "--course", course, "--jobs", 1),
                Stream.of(more))
            .toArray());
  }

  private static Run run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = SyncLabCommand.run(new PrintWriter(out), new PrintWriter(err), words(args));
    return new Run(exit, out.toString(), err.toString());
  }

  private static String[] words(Object... args) {
    return Stream.of(args).map(String::valueOf).toArray(String[]::new);
  }
}
