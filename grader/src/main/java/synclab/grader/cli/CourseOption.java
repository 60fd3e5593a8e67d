package synclab.grader.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import synclab.grader.config.Course;

/** The option {@code --course}, for every command that names problems. */
public final class CourseOption {
  @Option(
      names = "--course",
      paramLabel = "FILE",
      description = "A TOML file with problems, points, style, budgets and limits.")
  private @Nullable Path file;

  /** The course that the option names, or the defaults. */
  public Course course() {
    return file == null ? Course.defaults() : Course.read(file);
  }
}
