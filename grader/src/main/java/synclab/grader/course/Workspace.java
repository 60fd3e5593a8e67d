package synclab.grader.course;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import synclab.grader.UsageException;
import synclab.grader.config.Course;
import synclab.grader.intake.Decoder;
import synclab.harness.problem.Problem;

/** A folder that {@code init} has written, and where things are in it. */
record Workspace(Path root) {
  /** The newest layout that this grader knows. */
  static final int VERSION = 1;

  static final String MARKER = "synclab.properties";
  static final String COURSE_FILE = "course.toml";
  static final String JAR = ".synclab/synclab.jar";
  static final String MEMORY = ".synclab/memory.properties";

  Workspace {
    root = root.toAbsolutePath().normalize();
  }

  /**
   * The workspace that {@code folder} is, or lies in.
   *
   * @throws UsageException if its version is not one that this grader knows
   */
  static Optional<Workspace> around(Path folder) {
    for (Path at = folder.toAbsolutePath().normalize(); at != null; at = at.getParent()) {
      if (Files.isRegularFile(at.resolve(MARKER))) {
        Workspace workspace = new Workspace(at);
        workspace.checkVersion();
        return Optional.of(workspace);
      }
    }
    return Optional.empty();
  }

  /** The workspace that the command was run in. */
  static Optional<Workspace> here() {
    return around(currentFolder());
  }

  static Path currentFolder() {
    return Path.of(System.getProperty("user.dir"));
  }

  static String solutionFile(Problem<?> problem) {
    return "src/main/java/" + problem.shape().className() + ".java";
  }

  static String statementFile(String id) {
    return "statements/" + id + ".md";
  }

  /** A course file on the command line wins over the workspace's own. */
  Course course(Course given) {
    Path file = root.resolve(COURSE_FILE);
    return given.file() == null && Files.exists(file) ? Course.read(file) : given;
  }

  /** The problems that have a solution file or a statement here, in the course's order. */
  List<Problem<?>> problems(Course course) {
    return course.problems().stream()
        .filter(
            problem ->
                Files.exists(root.resolve(solutionFile(problem)))
                    || Files.exists(root.resolve(statementFile(problem.id()))))
        .toList();
  }

  /** A path as the student would type it: relative, if it starts or ends in the current folder. */
  static Path fromHere(Path path) {
    Path here = currentFolder();
    if (path.equals(here)) {
      return Path.of(".");
    }
    return path.startsWith(here) || here.startsWith(path) ? here.relativize(path) : path;
  }

  private void checkVersion() {
    Path marker = root.resolve(MARKER);
    Properties settings = new Properties();
    int version;
    try {
      settings.load(new StringReader(Decoder.decode(Files.readAllBytes(marker))));
      version = Integer.parseInt(settings.getProperty("version", "").strip());
    } catch (IOException e) {
      throw UsageException.cannot("read", marker, e);
    } catch (IllegalArgumentException e) {
      throw new UsageException(marker + " has no version; delete it and run 'init' again");
    }
    if (version > VERSION) {
      throw new UsageException(
          "%s has version %d, and this SyncLab knows up to %d; use a newer SyncLab"
              .formatted(marker, version, VERSION));
    }
  }
}
