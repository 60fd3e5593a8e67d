package synclab.grader.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Problem;

/**
 * A course's settings.
 *
 * @param file the course file, if there is one
 * @param jars those with the teacher's own problems
 * @param catalog the problems that can be named
 * @param assigned the problems that every submission owes, by id in the file's order; if there are
 *     none, problems are recognised by shape
 * @param common the terms of any other problem
 * @param release the Java release that submissions are compiled for; by default the JDK's own
 * @param budgetPercent scales the number of schedules
 * @param thorough whether every grading is {@code --thorough}
 * @param limits what a submission may use
 */
public record Course(
    @Nullable Path file,
    List<Path> jars,
    Catalog catalog,
    Map<String, Terms> assigned,
    Terms common,
    @Nullable Integer release,
    int budgetPercent,
    boolean thorough,
    Limits limits) {
  /** The settings without a course file. */
  public static Course defaults() {
    return new Course(
        null,
        List.of(),
        Catalog.builtIn(),
        Map.of(),
        Terms.DEFAULT,
        null,
        100,
        false,
        Limits.DEFAULT);
  }

  /**
   * Reads a course file.
   *
   * @throws UsageException with the line of the first mistake in it
   */
  public static Course read(Path file) {
    return CourseFile.read(file);
  }

  /** The assigned problems or, if there are none, every problem. */
  public List<Problem<?>> problems() {
    return assigned.isEmpty()
        ? catalog.problems()
        : assigned.keySet().stream().<Problem<?>>map(catalog::get).toList();
  }

  /** How the problem with this id is marked. */
  public Terms terms(String problem) {
    return assigned.getOrDefault(problem, common);
  }
}
