package synclab.grader.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.cli.SyncLabCommand;

/** Builds the example of {@code docs/new-problem.md} as a teacher would, and grades with it. */
class NewProblemTest {
  private static final Path EXAMPLE = Path.of("../docs/new-problem");
  private static final Path SOURCES = EXAMPLE.resolve("src");

  @TempDir static Path folder;

  @BeforeAll
  static void buildTheJar() throws IOException {
    String classes = folder.resolve("classes").toString();
    List<String> javac =
        new ArrayList<>(
            List.of(
                "--release",
                "17",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes));
    javaFiles().forEach(file -> javac.add(file.toString()));
    tool("javac", javac);
    List<String> jar =
        new ArrayList<>(List.of("cf", folder.resolve("bridge.jar").toString(), "-C", classes, "."));
    for (String entry :
        List.of("META-INF", "bridge/statement.md", "bridge/hints.md", "bridge/skeleton.java.txt")) {
      jar.addAll(List.of("-C", SOURCES.toString(), entry));
    }
    tool("jar", jar);
    Files.copy(EXAMPLE.resolve("course.toml"), folder.resolve("course.toml"));
  }

  @Test
  void showsTheStatement() {
    assertThat(synclab(0, "show", "bridge")).contains("A bridge has one lane", "convoy");
  }

  @Test
  void passesTheCorrectSolution() throws IOException {
    assertThat(brokenRules("Counting", 0)).isEmpty();
  }

  @Test
  void tellsTheMistakesApart() throws IOException {
    assertThat(brokenRules("WaitsOnce", 1)).containsExactly("one-way");
    assertThat(brokenRules("OneAtATime", 1)).containsExactly("convoy");
  }

  @Test
  void theGuideQuotesTheExampleAsItIs() throws IOException {
    StringBuilder code = new StringBuilder();
    for (Path file : javaFiles()) {
      code.append(Files.readString(file));
    }
    String guide = Files.readString(EXAMPLE.resolveSibling("new-problem.md"));
    List<String> quotes =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(guide)
            .results()
            .map(quote -> quote.group(1))
            .toList();

    assertThat(quotes)
        .isNotEmpty()
        .allSatisfy(quote -> assertThat(code).containsIgnoringWhitespaces(quote));
  }

  private static List<String> brokenRules(String solution, int exitCode) throws IOException {
    String json =
        synclab(
            exitCode,
            "grade",
            EXAMPLE.resolve("solutions/" + solution + ".java").toString(),
            "--quick",
            "--format",
            "json");
    JsonNode problem = new ObjectMapper().readTree(json).at("/problems/0");
    assertThat(problem.get("problem").asText()).isEqualTo("bridge");
    List<String> broken = new ArrayList<>();
    for (JsonNode rule : problem.get("rules")) {
      if (rule.get("status").asText().equals("fail")) {
        broken.add(rule.get("rule").asText());
      }
    }
    return broken;
  }

  private static String synclab(int exitCode, String... arguments) {
    StringWriter text = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] all =
        Stream.concat(
                Stream.of(arguments),
                Stream.of("--course", folder.resolve("course.toml").toString()))
            .toArray(String[]::new);
    assertThat(SyncLabCommand.run(new PrintWriter(text), new PrintWriter(errors), all))
        .as("%s%s", text, errors)
        .isEqualTo(exitCode);
    return text.toString();
  }

  private static void tool(String name, List<String> arguments) {
    assertThat(
            ToolProvider.findFirst(name)
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .isZero();
  }

  private static List<Path> javaFiles() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES.resolve("bridge"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }
}
