package synclab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import synclab.grader.UsageException;
import synclab.grader.config.Course;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** The files of a workspace. Writing them adds those that are missing, and changes no other. */
final class Scaffold {
  private static final String LAUNCHER = "synclab";
  private static final int DEFAULT_RELEASE = 17;

  private final Map<String, Content> files = new LinkedHashMap<>();

  private interface Content {
    void writeTo(Path file) throws IOException;
  }

  Scaffold(Course course, List<Problem<?>> problems) {
    String release = Objects.requireNonNullElse(course.release(), DEFAULT_RELEASE).toString();
    text(Workspace.MARKER, "# Marks a SyncLab workspace.\nversion=" + Workspace.VERSION + "\n");
    text("README.md", template("README.md"));
    text("pom.xml", template("pom.xml").replace("@RELEASE@", release));
    text(".gitignore", template("gitignore"));
    text(".gitattributes", LAUNCHER + " text eol=lf\n");
    text(LAUNCHER, template("synclab.sh"));
    text(LAUNCHER + ".cmd", template("synclab.cmd").replace("\n", "\r\n"));
    text("src/test/java/SyncLabGrading.java", template("SyncLabGrading.java"));
    text(Workspace.statementFile(Texts.PRIMER), Texts.primer());
    problems.forEach(problem -> problem(problem, course));
    courseFiles(course);
    ownJar().ifPresent(jar -> copy(Workspace.JAR, jar));
  }

  /** The jar that is running, unless the grader runs from loose classes. */
  static Optional<Path> ownJar() {
    CodeSource source = Scaffold.class.getProtectionDomain().getCodeSource();
    try {
      return Optional.of(Path.of(source.getLocation().toURI())).filter(Files::isRegularFile);
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  /** Writes the files that the workspace lacks, and returns their paths within it. */
  List<String> write(Workspace workspace) {
    List<String> added = new ArrayList<>();
    files.forEach(
        (name, content) -> {
          Path file = workspace.root().resolve(name);
          if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            write(file, content);
            added.add(name);
          }
        });
    if (added.contains(LAUNCHER)) {
      // Where that fails, as on a FAT drive, "sh synclab" still works.
      workspace.root().resolve(LAUNCHER).toFile().setExecutable(true, false);
    }
    return added;
  }

  /** Goes through a draft, because half a file would never be replaced by a later run. */
  private static void write(Path file, Content content) {
    Path draft = file.resolveSibling("." + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.createDirectories(file.getParent());
      try {
        content.writeTo(draft);
        Files.move(draft, file);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw UsageException.cannot("write", file, e);
    }
  }

  private void problem(Problem<?> problem, Course course) {
    Texts.skeleton(problem).ifPresent(text -> text(Workspace.solutionFile(problem), text));
    text(
        Workspace.statementFile(problem.id()),
        Texts.statement(problem).orElse("# " + problem.title() + "\n"));
    String name = problem.shape().className() + "Test";
    String methods =
        course.terms(problem.id()).rules(problem).stream()
            .map(Scaffold::testMethod)
            .collect(joining());
    text(
        "src/test/java/" + name + ".java",
        template("ProblemTest.java")
            .replace("@CLASS@", name)
            .replace("@PROBLEM@", problem.id())
            .replace("@METHODS@\n", methods));
  }

  private static String testMethod(Rule rule) {
    String name = rule.id().replaceAll("\\W", "_");
    return """

          @Test
          @DisplayName("%s")
          void %s() {
            grading.check("%s");
          }
        """
        .formatted(rule.id(), SourceVersion.isName(name) ? name : "rule_" + name, rule.id());
  }

  /** The course file goes in with its jars, so that the workspace works on any machine. */
  private void courseFiles(Course course) {
    Path file = course.file();
    if (file == null) {
      return;
    }
    copy(Workspace.COURSE_FILE, file);
    Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
    for (Path jar : course.jars()) {
      if (!jar.startsWith(folder)) {
        throw new UsageException(
            "a workspace cannot take " + jar + " along; put it in or below the folder of " + file);
      }
      copy(folder.relativize(jar).toString(), jar);
    }
  }

  private void text(String name, String text) {
    files.put(name, file -> Files.write(file, text.getBytes(UTF_8)));
  }

  private void copy(String name, Path original) {
    files.put(name, file -> Files.copy(original, file));
  }

  private static String template(String name) {
    return Texts.resource("workspace/" + name + ".txt");
  }
}
