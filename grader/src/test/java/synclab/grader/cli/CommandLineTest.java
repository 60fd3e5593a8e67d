package synclab.grader.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.config.Catalog;
import synclab.grader.testing.Barriers;
import synclab.grader.testing.Cli;
import synclab.grader.worker.Jdk;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

class CommandLineTest {
  @TempDir Path dir;

  @Test
  void gradeWritesTheDocumentedJsonAndReplayFollowsItsToken() throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(dir.resolve("src")).resolve("Barrier.java"), Barriers.FAULTY);

    Cli run = Cli.run("grade", dir, "--format", "json", "--seed", 5);

    assertThat(run.exitCode()).isEqualTo(1);
    JsonNode report = run.json();
    assertThat(report.fieldNames())
        .toIterable()
        .containsExactly("schema", "seed", "verdict", "score", "maxScore", "problems");
    assertThat(report.get("seed").asInt()).isEqualTo(5);
    JsonNode problem = report.at("/problems/0");
    assertThat(problem.get("engines"))
        .extracting(engine -> engine.get("engine").asText())
        .containsExactly("explorer", "lincheck", "stress");
    assertThat(problem.at("/engines/1/reason").asText()).isNotEmpty();
    JsonNode rule = problem.at("/rules/0");
    assertThat(
            Stream.of(
                    "/rule",
                    "/required",
                    "/status",
                    "/exhaustive",
                    "/finding/engine",
                    "/finding/file")
                .map(field -> rule.at(field).asText()))
        .containsExactly("together", "true", "fail", "false", "explorer", "src/Barrier.java");

    Cli replay = Cli.run("replay", file, rule.at("/finding/replay").asText());
    assertThat(replay.exitCode()).isEqualTo(1);
    assertThat(replay.out()).contains("Barrier.java:9");
  }

  @Test
  void outTakesTheReportOffStandardOutput() throws IOException {
    Path report = dir.resolve("reports/empty.json");

    Cli run = Cli.run("grade", dir, "--problem", "h2o", "--format", "json", "--out", report);

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(new ObjectMapper().readTree(report.toFile()).at("/problems/0/verdict").asText())
        .isEqualTo("missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      grde                                  | did you mean 'grade'?
      grade                                 | PATH
      grade @/none                          | no such file or folder
      grade @ extra                         | unexpected argument 'extra'
      grade @ --quik                        | did you mean '--quick'?
      grade @ --seed x                      | --seed: 'x' is not a whole number
      grade @ --format xml                  | unknown format 'xml'
      grade @ --problem h20                 | did you mean 'h2o'?
      grade @ --skip progres                | did you mean 'progress'?
      grade @ --skip no-leak --require no-leak | both --skip and --require
      grade @ --course @/none.toml          | no such file or folder
      grade @ --java @                      | is not a JDK's home folder
      grade @ --out @                       | is a folder
      grade @ --out @/A.java                | would overwrite
      show water                            | unknown problem 'water'
      """)
  void aWrongCallGetsOneLineAndExitCode2(String call, String message) throws IOException {
    Files.writeString(dir.resolve("A.java"), "class A {}");

    Cli run =
        Cli.run(
            Arrays.stream(call.split(" "))
                .map(word -> word.replace("@", dir.toString()))
                .toArray());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).startsWith("synclab: ").contains(message);
  }

  @Test
  void listGivesEveryProblemsId() throws IOException {
    assertThat(Cli.run("list", "--format", "json").json())
        .extracting(problem -> problem.get("id").asText())
        .contains("h2o", "smokers", "rcu");
  }

  @Test
  void showGivesEveryRuleAndWhatACourseChanges() throws IOException {
    for (Problem<?> problem : Catalog.builtIn().problems()) {
      assertThat(Cli.run("show", problem.id()).out())
          .contains(problem.allRules().stream().map(Rule::id).toList());
    }
    Path course = Files.writeString(dir.resolve("course.toml"), "require = ['no-leak']");
    assertThat(Cli.run("show", "h2o", "--course", course).out())
        .containsPattern("no-leak`? \\(required\\)");
  }

  @Test
  void doctorTriesAWorker() {
    Cli run = Cli.run("doctor");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains(Jdk.choose(null).home() + "  (in use)", "starts and compiles");
  }

  @Test
  void theDocsNameEveryCommandAndEveryOptionOfGrade() throws IOException {
    String page = Files.readString(Path.of("../docs/cli.md"));
    String help = Cli.run("--help").out() + Cli.run("grade", "--help").out();

    List<String> names =
        Pattern.compile("(?m)^  [a-z]+(?=  )|(?<=  |, )--[a-z]+")
            .matcher(help)
            .results()
            .map(match -> "`" + match.group().strip())
            .toList();

    assertThat(names).contains("`doctor", "`--seed");
    assertThat(page).contains(names);
  }
}
