package synclab.grader.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import synclab.grader.UsageException;
import synclab.grader.gradebook.Gradebook;

/** The options about the gradebook, which {@code batch} and {@code merge} share. */
final class GradebookOptions {
  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "A Canvas or Moodle export. A filled-in copy is written as gradebook.csv.")
  private @Nullable Path file;

  @Option(
      names = "--column",
      paramLabel = "TITLE",
      description = "The gradebook's column to fill, where it has several assignments.")
  private @Nullable String column;

  /** The gradebook that is to be filled into {@code out}, if one was given. */
  Optional<Gradebook> read(Path out) throws IOException {
    if (file == null) {
      if (column != null) {
        throw new UsageException("--column needs --gradebook");
      }
      return Optional.empty();
    }
    Gradebook gradebook = Gradebook.read(file, column);
    Path copy = out.resolve(OutFolder.GRADEBOOK);
    if (Files.exists(copy) && Files.isSameFile(file, copy)) {
      throw new UsageException(
          "the filled-in copy would overwrite " + file + "; keep the export outside --out");
    }
    return Optional.of(gradebook);
  }
}
