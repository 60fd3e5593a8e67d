package synclab.grader.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import synclab.grader.testing.Cli;

/** Types commands in one folder, and edits the files there. */
record Student(Path folder) {
  private static final Path BARRIERS =
      Path.of("../reference-solutions/src/main/java/synclab/solutions/barrier").toAbsolutePath();

  Cli types(String... args) {
    String before = System.setProperty("user.dir", folder.toString());
    try {
      return Cli.run((Object[]) args);
    } finally {
      System.setProperty("user.dir", before);
    }
  }

  Cli inits(String... more) {
    String[] args = new String[more.length + 2];
    args[0] = "init";
    args[1] = folder.toString();
    System.arraycopy(more, 0, args, 2, more.length);
    return types(args);
  }

  void writes(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  String reads(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /**
   * Puts a reference, such as {@code mistakes/SingleNotify}, in place of the barrier's skeleton.
   */
  void writesBarrier(String reference) throws IOException {
    writes(
        "src/main/java/Barrier.java",
        Files.readString(BARRIERS.resolve(reference + ".java"))
            .replaceFirst("package .*", "")
            .replace(reference.substring(reference.indexOf('/') + 1), "Barrier"));
  }
}
