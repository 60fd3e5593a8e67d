package synclab.grader.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.UsageException;
import synclab.grader.config.Course;
import synclab.grader.testing.Cli;

class ExportTest {
  @TempDir Path folder;
  private Path jar;

  @BeforeEach
  void makeJar() throws IOException {
    jar = zip(folder.resolve("grader.jar"), "synclab/A.class", "kotlin/B.class");
  }

  static Path zip(Path file, String... entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (var out = new java.util.zip.ZipOutputStream(Files.newOutputStream(file))) {
      for (String entry : entries) {
        out.putNextEntry(new java.util.zip.ZipEntry(entry));
      }
    }
    return file;
  }

  private String export(Kind kind, Course course, Path out, boolean force) {
    StringWriter log = new StringWriter();
    ExportCommand.export(kind, new Bundle(jar, course), out, force, new PrintWriter(log));
    return log.toString();
  }

  private Course course(String toml) throws IOException {
    Files.createDirectories(folder.resolve("staff"));
    return Course.read(Files.writeString(folder.resolve("staff/week-3.toml"), toml));
  }

  @Test
  void replacesNothingUnlessForced() throws IOException {
    Path out = folder.resolve("repository");
    Path workflow = out.resolve(".github/workflows/synclab.yml");
    export(new GithubKind(), Course.defaults(), out, false);
    assertThat(export(new GithubKind(), Course.defaults(), out, false))
        .contains("No problems are assigned");

    Files.writeString(workflow, "edited");
    Files.delete(out.resolve(".synclab/synclab.jar"));
    assertThatThrownBy(() -> export(new GithubKind(), Course.defaults(), out, false))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("synclab.yml", "--force");
    assertThat(workflow).hasContent("edited");
    assertThat(out.resolve(".synclab/synclab.jar")).doesNotExist();

    assertThat(export(new GithubKind(), Course.defaults(), out, true))
        .contains("Replaced " + workflow);
    assertThat(workflow).content().contains("pull_request:");
  }

  @Test
  void gradescopesZipHasItsScriptsAtTheRootAndTheCourseWithItsJars() throws IOException {
    zip(folder.resolve("staff/lib/own.jar"), "META-INF/services/synclab.harness.problem.Problem");
    export(
        new GradescopeKind(),
        course("problems = ['barrier']\njars = ['./lib/own.jar']"),
        folder.resolve("out"),
        false);
    try (ZipFile zip = ZipFile.builder().setPath(folder.resolve("out/autograder.zip")).get()) {
      assertThat(Collections.list(zip.getEntries()))
          .map(entry -> entry.getName() + " " + Integer.toOctalString(entry.getUnixMode() & 0777))
          .containsExactlyInAnyOrder(
              "setup.sh 755",
              "run_autograder 755",
              "synclab.jar 644",
              "course.toml 644",
              "lib/own.jar 644");
      assertThat(zip.getInputStream(zip.getEntry("course.toml")))
          .asString(StandardCharsets.UTF_8)
          .contains("barrier");
    }
  }

  @Test
  void refusesACourseWhoseJarCannotTravel() throws IOException {
    zip(folder.resolve("own.jar"), "META-INF/services/synclab.harness.problem.Problem");
    Course course = course("jars = ['../own.jar']");
    assertThatThrownBy(() -> export(new GithubKind(), course, folder.resolve("out"), false))
        .hasMessageContaining("../own.jar, which cannot travel");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void namesWhatIsWrongWithTheCall() {
    Cli misspelt = Cli.run("export", "gradscope", "--out", folder);
    assertThat(misspelt.exitCode()).isEqualTo(2);
    assertThat(misspelt.err()).contains("gradescope");
    assertThatThrownBy(() -> export(new GithubKind(), Course.defaults(), jar, true))
        .hasMessageContaining("is a file");
  }
}
