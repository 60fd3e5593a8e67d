package synclab.grader.grading;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.grader.config.Course;
import synclab.grader.config.Terms;
import synclab.harness.problem.Problem;

/**
 * How to grade.
 *
 * @param problems the ids given with {@code --problem}
 * @param quick whether the explorer runs alone
 * @param thorough whether to spend more, to prove more
 * @param seed the source of every random choice
 * @param skip ids of the rules that are turned off
 * @param require ids of the advisory rules that count
 * @param course the course's settings
 * @param javaHome the JDK for submissions; by default the newest supported one
 * @param cores how many threads an engine may keep busy; no result depends on it
 */
public record GradeOptions(
    List<String> problems,
    boolean quick,
    boolean thorough,
    long seed,
    Set<String> skip,
    Set<String> require,
    Course course,
    @Nullable Path javaHome,
    int cores) {
  /** What {@code grade} does without options. */
  public static GradeOptions defaults() {
    return new GradeOptions(
        List.of(),
        false,
        false,
        0,
        Set.of(),
        Set.of(),
        Course.defaults(),
        null,
        Runtime.getRuntime().availableProcessors());
  }

  public GradeOptions withProblems(List<String> value) {
    return new GradeOptions(value, quick, thorough, seed, skip, require, course, javaHome, cores);
  }

  public GradeOptions withQuick(boolean value) {
    return new GradeOptions(
        problems, value, thorough, seed, skip, require, course, javaHome, cores);
  }

  public GradeOptions withCourse(Course value) {
    return new GradeOptions(problems, quick, thorough, seed, skip, require, value, javaHome, cores);
  }

  public GradeOptions withJavaHome(Path value) {
    return new GradeOptions(problems, quick, thorough, seed, skip, require, course, value, cores);
  }

  public GradeOptions withCores(int value) {
    return new GradeOptions(
        problems, quick, thorough, seed, skip, require, course, javaHome, value);
  }

  /** The problems to look for. */
  public List<Problem<?>> candidates() {
    return problems.isEmpty()
        ? course.problems()
        : problems.stream().distinct().<Problem<?>>map(course.catalog()::get).toList();
  }

  /** Whether each candidate is owed, and so is reported as missing if no class has its shape. */
  public boolean owed() {
    return !problems.isEmpty() || !course.assigned().isEmpty();
  }

  /** How the problem with this id is marked. */
  public Terms terms(String problem) {
    return course.terms(problem).overruled(skip, require);
  }
}
