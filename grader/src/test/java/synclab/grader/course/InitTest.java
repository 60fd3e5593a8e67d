package synclab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.config.Catalog;
import synclab.grader.testing.Cli;

class InitTest {
  @TempDir Path parent;
  private Path folder;
  private Student student;

  @BeforeEach
  void pickAFolder() {
    folder = parent.resolve("my work");
    student = new Student(folder);
  }

  @Test
  void writesEveryProblemAndNoPathOfThisMachine() throws IOException {
    assertThat(student.inits().exitCode()).isZero();

    assertThat(Catalog.builtIn().problems())
        .allSatisfy(p -> assertThat(folder.resolve(Workspace.solutionFile(p))).isRegularFile())
        .allSatisfy(p -> assertThat(folder.resolve(Workspace.statementFile(p.id()))).exists());
    assertThat(folder.resolve("synclab")).isExecutable();
    for (Path file : files()) {
      assertThat(Files.readString(file))
          .doesNotContain(parent.toString(), System.getProperty("java.home"))
          .doesNotContainPattern("@[A-Z]+@");
    }
  }

  @Test
  void aSecondRunAddsWhatIsMissingAndChangesNothing() throws IOException {
    student.inits("barrier");
    Files.delete(folder.resolve("pom.xml"));
    List<Path> theirs = files();
    for (Path file : theirs) {
      Files.writeString(file, "version=1\n#mine");
    }

    String said = student.inits("barrier", "h2o").out();

    assertThat(theirs).allSatisfy(file -> assertThat(file).hasContent("version=1\n#mine"));
    assertThat(said).contains("pom.xml", "src/main/java/H2O.java").doesNotContain("Barrier");
    assertThat(student.inits("h2o").out()).startsWith("Nothing is missing");
  }

  @Test
  void listShowsOnlyTheWorkspacesProblemsInTheSuggestedOrder() {
    student.inits("h2o", "barrier");

    assertThat(student.types("list").out().lines())
        .satisfiesExactly(
            line -> assertThat(line).matches("barrier .* not started"),
            line -> assertThat(line).matches("h2o .* not started"),
            line -> assertThat(line).isEmpty(),
            line -> assertThat(line).contains("statements/barrier.md", "Barrier.java"));
  }

  @Test
  void takesTheCourseAlong() throws IOException {
    Path course = parent.resolve("cs.toml");
    Files.writeString(course, "problems = [\"smokers\"]\nrelease = 21\nstyle = \"monitor\"\n");

    assertThat(student.inits("--course", course.toString()).err()).isEmpty();
    Files.delete(course);

    assertThat(folder.resolve("src/main/java").toFile().list()).containsExactly("Smokers.java");
    assertThat(student.reads("pom.xml")).contains("release>21<");
    assertThat(student.reads("src/test/java/SmokersTest.java")).contains("check(\"style\")");
    assertThat(student.types("show", "smokers").out()).contains("In this course");
    assertThat(student.inits("h2o").err()).contains("does not assign h2o");
  }

  @Test
  void aWrongProblemWritesNothing() {
    Cli result = student.inits("barrier", "h20");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("h2o").hasLineCount(1);
    assertThat(folder).doesNotExist();
  }

  @Test
  void refusesAFileAndAFolderInsideAWorkspace() throws IOException {
    student.inits("barrier");

    assertThat(student.types("init", folder.resolve("pom.xml").toString()).err())
        .contains("is a file");
    assertThat(student.types("init", folder.resolve("h2o").toString()).err())
        .contains("inside a workspace", "init . PROBLEM");
  }

  @Test
  void everyCommandRefusesANewerWorkspace() throws IOException {
    student.inits("barrier");
    student.writes(Workspace.MARKER, "\uFEFFversion = 2\r\n");

    assertThat(
            List.of(
                student.inits(),
                student.types("list"),
                student.types("watch"),
                student.types("hint", "barrier")))
        .allMatch(result -> result.exitCode() == 2 && result.err().contains("has version 2"));
  }

  @Test
  void watchNeedsAWorkspace() {
    Cli result = new Student(parent).types("watch");

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("not in a workspace", "init");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
