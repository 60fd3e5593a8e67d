package synclab.grader.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import synclab.grader.UsageException;
import synclab.grader.intake.Decoder;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Submission;
import synclab.grader.intake.Upload;

/** The Java files of a git working tree, by their paths from {@code root}. Nothing else is read. */
record Checkout(Path root, List<String> excluded) {
  /** Well above intake's limit on one file, so that it is intake that refuses a large one. */
  private static final int READ_BYTES = 16 * 1024 * 1024;

  /** As much of a file as is searched for the names of other classes. */
  private static final int SEARCHED_BYTES = 256 * 1024;

  /** The files that were added or changed since the branch left {@code base}. */
  List<String> changedSince(String base) {
    return javaFiles(
        "diff",
        "--name-only",
        "--relative",
        "--no-renames",
        "--diff-filter=d",
        "-z",
        "--merge-base",
        "--end-of-options",
        base);
  }

  /** The text of every tracked file. */
  Map<String, String> sources() {
    Map<String, String> sources = new TreeMap<>();
    javaFiles("ls-files", "-z")
        .forEach(file -> sources.put(file, Decoder.decode(read(file, SEARCHED_BYTES))));
    return sources;
  }

  /** These files, handed in as the content of {@code folder}. */
  Submission submission(String folder, Set<String> files) {
    return Intake.of(
        files.stream()
            .map(file -> new Upload(file.substring(folder.length()), read(file, READ_BYTES)))
            .toList());
  }

  private byte[] read(String file, int limit) {
    try (InputStream in = Files.newInputStream(root.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
      return in.readNBytes(limit);
    } catch (IOException e) {
      throw UsageException.cannot("read", Path.of(file), e);
    }
  }

  private List<String> javaFiles(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--", ":(icase)*.java", ":(exclude,glob)**/src/test/**"));
    excluded.forEach(glob -> command.add(":(exclude,glob)" + glob));
    try {
      Process git = new ProcessBuilder(command).directory(root.toFile()).start();
      String listing = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String complaint = new String(git.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      if (git.onExit().join().exitValue() != 0) {
        throw new UsageException(
            "git " + arguments[0] + " failed: " + complaint.lines().findFirst().orElse(""));
      }
      // A link could make a report quote a file from elsewhere on the machine.
      return Arrays.stream(listing.split("\0", -1))
          .filter(
              file ->
                  Intake.wants(file)
                      && Files.isRegularFile(root.resolve(file), LinkOption.NOFOLLOW_LINKS))
          .toList();
    } catch (IOException e) {
      throw new UsageException("cannot run git: " + UsageException.reason(e));
    }
  }
}
