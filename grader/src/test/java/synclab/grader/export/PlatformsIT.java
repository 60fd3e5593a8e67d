package synclab.grader.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.report.Programs;
import synclab.grader.testing.Barriers;

/** Exports each set-up from the packaged jar, and runs it laid out as its platform would. */
class PlatformsIT {
  private static final Path JDK_BIN = Path.of(System.getProperty("java.home"), "bin");
  private static final String JAR = Path.of("target/synclab.jar").toAbsolutePath().toString();

  @TempDir Path folder;

  private void export(String kind, String out) throws IOException {
    write("course.toml", "problems = ['barrier', 'h2o']\npoints = 40\nbudget.percent = 5\n");
    Programs.succeed(
        folder,
        JDK_BIN.resolve("java").toString(),
        "-jar",
        JAR,
        "export",
        kind,
        "--course",
        "course.toml",
        "--out",
        out);
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  private JsonNode json(String path) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(path).toFile());
  }

  @Test
  void gradescope() throws IOException {
    Programs.find("timeout");
    export("gradescope", "autograder.zip");
    Programs.succeed(
        folder, Programs.find("unzip").toString(), "-q", "autograder.zip", "-d", "source");
    write("submission/my lab/Barrier.java", Barriers.CORRECT);
    Programs.Ended ended =
        Programs.run(
            folder,
            Map.of("AUTOGRADER_HOME", folder.toString()),
            folder.resolve("source/run_autograder").toString());

    assertThat(ended.output()).contains("ended with status 0");
    JsonNode results = json("results/results.json");
    assertThat(results.get("score").asInt()).as("%s", results).isEqualTo(40);
    assertThat(results.get("tests").findValuesAsText("name"))
        .contains("barrier: together", "h2o: missing");
  }

  @Test
  void classroom50() throws IOException {
    export("classroom50", "bundle");
    write("checkout/src/Barrier.java", Barriers.FAULTY);
    Path elsewhere = write("elsewhere.txt", "untouched");
    Files.createSymbolicLink(folder.resolve("checkout/result.json"), elsewhere);
    Map<String, String> variables =
        Map.of(
            "CLASSROOM",
            "os-101",
            "ASSIGNMENT",
            "week-3",
            "SUBMISSION_TAG",
            "submit/1",
            "COMMIT_URL",
            "commit",
            "RELEASE_URL",
            "release");
    Programs.Ended ended =
        Programs.run(
            folder.resolve("checkout"),
            variables,
            Programs.find("python3").toString(),
            "../bundle/autograder.py");

    assertThat(ended.status()).as(ended.output()).isZero();
    JsonNode result = json("checkout/result.json");
    assertThat(
            Stream.of(
                    "schema",
                    "classroom",
                    "assignment",
                    "submission",
                    "commit",
                    "release",
                    "review",
                    "max-score")
                .map(field -> result.get(field).asText()))
        .containsExactly(
            "classroom50/result/v1",
            "os-101",
            "week-3",
            "submit/1",
            "commit",
            "release",
            "commit",
            "80");
    assertThat(result.get("score").intValue()).isBetween(1, 39);
    assertThat(result.get("tests"))
        .filteredOn(test -> !test.get("passed").booleanValue())
        .map(test -> test.get("test-name").asText())
        .contains("barrier: together", "h2o: missing");
    assertThat(folder.resolve("checkout/release-body.md"))
        .content()
        .contains("FAIL together", "synclab replay . ");
    assertThat(elsewhere).hasContent("untouched");
  }

  @Test
  void pullRequest() throws IOException {
    String usesHelper = Barriers.doing("Helper.help();");
    export("github", "base");
    write("base/student-01/Barrier.java", Barriers.CORRECT);
    write("base/student-01/Unchanged.java", Barriers.FAULTY.replace("Barrier", "Unchanged"));
    write("base/student-02/Barrier.java", usesHelper);
    write("base/student-02/Helper.java", "class Helper { static void help() {} }");
    git("base", "init", "-q");
    commit("base");
    String base = git("base", "rev-parse", "HEAD").strip();
    git(".", "clone", "-q", "base", "pull-request");
    git("pull-request", "checkout", "-q", "-b", "week-3");
    assertThat(workflow(base))
        .isEqualTo(
            new Programs.Ended(
                0, "::notice title=SyncLab::No solution was changed, so nothing was graded.\n"));

    write("pull-request/student-01/Barrier.java", Barriers.FAULTY);
    write(
        "pull-request/student-02/Helper.java",
        "class Helper { static void help() { throw new Error(); } }");
    write("pull-request/.synclab/course.toml", "skip = ['together', 'no-crash']");
    write("pull-request/.synclab/synclab.jar", "not the grader");
    commit("pull-request");
    Programs.Ended ended = workflow(base);

    assertThat(ended.status()).as(ended.output()).isEqualTo(1);
    assertThat(ended.output())
        .containsPattern(
            "::error file=student-01/Barrier.java,line=\\d+,title=barrier%3A together::")
        .contains("::error file=student-02/Helper.java,line=1,title=barrier%3A no-crash::")
        .doesNotContain("Unchanged", "h2o");
    assertThat(folder.resolve("summary.md")).content().contains("| barrier | FAIL |");
  }

  /** Runs the script of the exported workflow's last step. */
  private Programs.Ended workflow(String base) throws IOException {
    String yaml = Files.readString(folder.resolve("base/.github/workflows/synclab.yml"));
    String script = yaml.substring(yaml.lastIndexOf("run: |") + "run: |".length());
    Map<String, String> variables =
        Map.of(
            "BASE",
            base,
            "GITHUB_STEP_SUMMARY",
            folder.resolve("summary.md").toString(),
            "PATH",
            JDK_BIN + ":" + System.getenv("PATH"));
    return Programs.run(
        folder.resolve("pull-request"),
        variables,
        Programs.find("bash").toString(),
        "-e",
        "-c",
        script);
  }

  private void commit(String repository) {
    git(repository, "add", "--force", ".");
    git(
        repository,
        "-c",
        "user.name=student-01",
        "-c",
        "user.email=student-01@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-q",
        "-m",
        "Work");
  }

  private String git(String repository, String... arguments) {
    return Programs.succeed(
        folder.resolve(repository),
        Stream.concat(Stream.of(Programs.find("git").toString()), Stream.of(arguments))
            .toArray(String[]::new));
  }
}
