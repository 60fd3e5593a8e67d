package synclab.grader.selfcheck;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.grader.config.Course;
import synclab.grader.config.Style;
import synclab.grader.config.Terms;
import synclab.grader.grading.GradeListener;
import synclab.grader.grading.GradeOptions;
import synclab.grader.grading.Grader;
import synclab.grader.grading.Rerun;
import synclab.grader.intake.Intake;
import synclab.grader.report.Report;
import synclab.harness.problem.Problem;

/**
 * Grades for all tests of this JVM on one warm worker of the newest JDK, and each reference only
 * once.
 */
public final class Gradings {
  private static final Grader GRADER = new Grader();
  private static final Map<Path, Report> REPORTS = new HashMap<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(GRADER::close));
  }

  private Gradings() {}

  /**
   * What {@code grade --quick} makes of a reference, in a course that asks for the style that the
   * file names.
   */
  public static synchronized Report of(Reference reference) {
    return REPORTS.computeIfAbsent(
        reference.file(),
        file -> {
          Style style =
              reference.tag("Style").stream()
                  .map(name -> Style.valueOf(name.toUpperCase(Locale.ROOT)))
                  .findFirst()
                  .orElse(null);
          return grade(
              reference.fileName(), reference.text(), options(reference.problem(), style, 100));
        });
  }

  /** What {@code grade --quick} makes of any source text. */
  public static Report of(Problem<?> problem, String source) {
    return grade(problem.shape().className() + ".java", source, options(problem, null, 100));
  }

  /** What every engine makes of a reference, on a fraction of the default budget. */
  static Report withEveryEngine(Reference reference, int budgetPercent) {
    return grade(
        reference.fileName(),
        reference.text(),
        options(reference.problem(), null, budgetPercent).withQuick(false));
  }

  static synchronized Rerun replay(Reference reference, String token) {
    return GRADER.replay(
        Intake.of(reference.fileName(), reference.text()),
        options(reference.problem(), null, 100),
        token);
  }

  private static synchronized Report grade(String fileName, String source, GradeOptions options) {
    return GRADER.grade(Intake.of(fileName, source), options, GradeListener.NONE);
  }

  private static GradeOptions options(
      Problem<?> problem, @Nullable Style style, int budgetPercent) {
    Course usual = Course.defaults();
    Terms terms = new Terms(Terms.DEFAULT.points(), Map.of(), Set.of(), Set.of(), style);
    Course course =
        new Course(
            null,
            List.of(),
            usual.catalog(),
            Map.of(),
            terms,
            null,
            budgetPercent,
            false,
            usual.limits());
    return GradeOptions.defaults()
        .withQuick(true)
        .withProblems(List.of(problem.id()))
        .withCourse(course);
  }
}
