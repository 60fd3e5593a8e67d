package synclab.grader.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.grader.config.Course;
import synclab.grader.grading.GradeOptions;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;

/** The parts of a batch that need no worker. */
class PiecesTest {
  @TempDir Path dir;

  @Test
  void shardsDealEveryoneOutOnce() {
    List<String> all = List.of("a", "b", "c", "d", "e");
    assertThat(Stream.of("1/3", "2/3", "3/3", "6/6").map(text -> Shard.parse(text).of(all)))
        .containsExactly(List.of("a", "d"), List.of("b", "e"), List.of("c"), List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1", "1/0", "a/b", "99999999999/2"})
  void aWrongShardIsRefused(String text) {
    assertThatThrownBy(() -> Shard.parse(text)).hasMessageContaining("I from 1 to N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"=1+1|'=1+1", "` @x`|`' @x`", "a;-1|a;'-1", "a-b|a-b", "`\t+1`|`' +1`"})
  void aCellIsNeverAFormula(String cell, String written) {
    assertThat(Tables.text(cell)).isEqualTo(written);
  }

  @Test
  void pagesHavePortableNamesThatDifferInMoreThanCase() {
    Map<String, String> paths =
        StudentPage.paths(List.of("Ab", "ab", "../x", "nul", "é", "è", "学", "x".repeat(300)));
    assertThat(paths).containsEntry("Ab", "students/Ab.html");
    assertThat(paths.values().stream().map(path -> path.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .allMatch(path -> path.matches("students/(?!nul\\.)\\w[\\w.]{0,70}\\.html"));
  }

  @Test
  void progressTellsTheTimeLeft() {
    StringWriter log = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(log), ProgressBar.Medium.LOG, 3, clock::get);
    for (int i = 0; i < 3; i++) {
      clock.addAndGet(TimeUnit.SECONDS.toNanos(40));
      bar.advance();
    }
    assertThat(log.toString().lines())
        .containsExactly(
            "[##########--------------------] 1/3, about 1 min 20 s left",
            "[####################----------] 2/3, about 40 s left",
            "[##############################] 3/3, done in 2 min 0 s");
  }

  @Test
  void oneStudentsExtraProblemIsNotOwedByTheClass() {
    Report usual = report("h2o");
    Stream<Report> reports =
        Stream.of(
            usual, usual, usual, report(), report("barrier"), report("barrier"), report("smokers"));
    assertThat(Assignment.infer(reports).problems()).containsExactly("barrier", "h2o");
  }

  @Test
  void aDamagedResultIsNoResultAndANewerOneIsRefused() throws IOException {
    Store store = new Store(dir);
    Result result = new Result(report("h2o"), List.of());
    store.save("ab", result);
    assertThat(store.result("ab")).contains(result);
    Path file = dir.resolve("ab.json");
    String saved = Files.readString(file);
    for (String damaged : List.of("", saved.substring(0, 50), "{\"version\":1}", "[]")) {
      Files.writeString(file, damaged);
      assertThat(store.result("ab")).isEmpty();
    }
    Files.writeString(file, saved.replace("\"version\":1", "\"version\":2"));
    assertThatThrownBy(() -> store.result("ab")).hasMessageContaining("use a newer SyncLab");
  }

  @Test
  void conditionsFollowWhatTheCourseFileMeans() throws IOException {
    Conditions plain = conditions("a.toml", "points = 50");
    assertThat(conditions("b.toml", "# A remark.\npoints=50\n")).isEqualTo(plain);
    assertThat(conditions("a.toml", "points = 60").difference(plain))
        .hasValueSatisfying(text -> assertThat(text).startsWith("the course file differs"));
  }

  private Conditions conditions(String name, String toml) throws IOException {
    Course course = Course.read(Files.writeString(dir.resolve(name), toml));
    return Conditions.of(GradeOptions.defaults().withCourse(course));
  }

  private static Report report(String... problems) {
    List<ProblemReport> rows =
        Stream.of(problems)
            .map(
                id ->
                    new ProblemReport(
                        id,
                        id,
                        Verdict.PASS,
                        1,
                        1,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        null))
            .toList();
    return new Report(Verdict.PASS, null, 0, rows, List.of(), List.of(), List.of());
  }
}
