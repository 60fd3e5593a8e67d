package synclab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Compares output with a file under {@code src/test/resources}; {@code -Dgolden.update} rewrites
 * it.
 */
public final class Golden {
  private Golden() {}

  public static void check(String name, String actual) {
    Path file = Path.of("src/test/resources/synclab/grader/report", name);
    try {
      if (Boolean.getBoolean("golden.update")) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, actual);
      }
      assertThat(actual)
          .as("%s (to accept a change, run with -Dgolden.update)", name)
          .isEqualToNormalizingNewlines(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
