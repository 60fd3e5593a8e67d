package synclab.grader.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.config.Course;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.intake.Intake;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;

/** Keeps the report that the docs quote the one that the grader gives. */
class QuotedReportTest {
  private static final Path PAGE = Path.of("../docs/reports.md");
  private static final Path SOLUTION =
      Path.of(
          "../reference-solutions/src/main/java/synclab/solutions/philosophers/mistakes/LeftThenRight.java");
  private static final String FENCE = "```text\n";

  @Test
  void theDocsQuoteARealReport(@TempDir Path folder) throws IOException {
    Course brief =
        Course.read(Files.writeString(folder.resolve("course.toml"), "budget.percent = 5"));
    String actual;
    try (Grader grader = new Grader()) {
      Report report =
          grader.grade(
              Intake.read(SOLUTION),
              GradeOptions.defaults().withQuick(true).withCourse(brief),
              GradeListener.NONE);
      actual = new TextReport().render(report, Invocation.of("LeftThenRight.java"));
    }
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    int start = page.indexOf(FENCE) + FENCE.length();
    String updated = page.substring(0, start) + actual + page.substring(page.indexOf("```", start));
    if (Boolean.getBoolean("golden.update")) {
      page = Files.readString(Files.writeString(PAGE, updated));
    }
    assertThat(actual).contains("Deadlock");
    assertThat(page)
        .as("%s (to accept a change, run with -Dgolden.update)", PAGE)
        .isEqualTo(updated);
  }
}
