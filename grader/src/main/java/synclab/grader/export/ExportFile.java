package synclab.grader.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import synclab.grader.UsageException;

/** One file of a set-up; {@code path} has forward slashes. */
@SuppressWarnings("ArrayRecordComponent") // Passed along, never compared.
record ExportFile(String path, byte[] bytes, boolean executable) {
  /** A text that lies beside this class. It is executable if it starts with {@code #!}. */
  static ExportFile resource(String path, String name) {
    try (InputStream in =
        Objects.requireNonNull(ExportFile.class.getResourceAsStream(name), name)) {
      // A checkout on Windows may have added carriage returns, which break a script.
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      return new ExportFile(path, text.getBytes(StandardCharsets.UTF_8), text.startsWith("#!"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ExportFile copy(String path, Path source) {
    try {
      return new ExportFile(path, Files.readAllBytes(source), false);
    } catch (IOException e) {
      throw UsageException.cannot("read", source, e);
    }
  }
}
