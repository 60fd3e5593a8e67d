package synclab.grader.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * What a workspace remembers between commands: the hints given, and the last result of each
 * problem. Losing it loses no work, so a file that cannot be read or written is passed over. It is
 * read afresh every time, because {@code watch} and {@code hint} may run side by side. The
 * workspace's version covers its format.
 */
final class Memory {
  private final Path file;

  Memory(Workspace workspace) {
    file = workspace.root().resolve(Workspace.MEMORY);
  }

  int hintsGiven(String problem) {
    String given = read().getProperty(problem + ".hints", "");
    return given.matches("\\d{1,4}") ? Integer.parseInt(given) : 0;
  }

  void gaveHints(String problem, int count) {
    write(Map.of(problem + ".hints", Integer.toString(count)));
  }

  /** The last standing, if it was that of the code with this fingerprint. */
  Optional<Standing> standing(String problem, String fingerprint) {
    Properties all = read();
    if (!fingerprint.equals(all.getProperty(problem + ".fingerprint"))) {
      return Optional.empty();
    }
    return Standing.Stage.named(all.getProperty(problem + ".stage", ""))
        .map(stage -> new Standing(stage, all.getProperty(problem + ".detail", "")));
  }

  void graded(String problem, String fingerprint, Standing standing) {
    write(
        Map.of(
            problem + ".fingerprint", fingerprint,
            problem + ".stage", standing.stage().name(),
            problem + ".detail", standing.detail()));
  }

  private Properties read() {
    Properties all = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      all.load(in);
    } catch (IOException | IllegalArgumentException lost) {
      all.clear();
    }
    return all;
  }

  private void write(Map<String, String> changes) {
    Properties all = read();
    all.putAll(changes);
    Path draft = file.resolveSibling(ProcessHandle.current().pid() + ".tmp");
    try {
      Files.createDirectories(file.getParent());
      try (OutputStream out = Files.newOutputStream(draft)) {
        all.store(out, "Hints given and last results. Safe to delete.");
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException readOnly) {
      // The next command grades again, or gives the same hint again.
    }
  }
}
