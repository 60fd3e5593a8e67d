package synclab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Finds and runs the other programs that tests need. */
public final class Programs {
  /** What a program printed, on both streams, and how it ended. */
  public record Ended(int status, String output) {}

  private Programs() {}

  /** The first of these on the PATH. Without one, the test is skipped, or fails in CI. */
  public static Path find(String... names) {
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return Path.of(folder, name);
        }
      }
    }
    String reason = names[0] + " is not on the PATH";
    return "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason);
  }

  public static Ended run(Path folder, Map<String, String> environment, String... command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().remove("GITHUB_STEP_SUMMARY");
    builder.environment().putAll(environment);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Ended(process.onExit().join().exitValue(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a program that must succeed, and returns its output. */
  public static String succeed(Path folder, String... command) {
    Ended ended = run(folder, Map.of(), command);
    assertThat(ended.status()).as("%s%n%s", List.of(command), ended.output()).isZero();
    return ended.output();
  }
}
