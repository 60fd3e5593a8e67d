package synclab.grader.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import synclab.grader.UsageException;

/** The files of a set-up by the paths that they go to: many in a folder, or one zip. */
record Destination(Map<Path, ExportFile> targets) {
  /** A fixed date, so that the same set-up is the same zip. */
  private static final LocalDateTime DATE = LocalDateTime.of(2026, 1, 1, 12, 0);

  /**
   * A zip if {@code out} is named like one; else a folder, which holds the zip of a zipped kind.
   */
  static Destination of(Kind kind, List<ExportFile> files, Path out) {
    if (out.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
      return new Destination(Map.of(out, zip(files)));
    }
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new UsageException(out + " is a file; give a folder, or a name that ends in .zip");
    }
    Map<Path, ExportFile> targets = new TreeMap<>();
    for (ExportFile file : kind.zipped() ? List.of(zip(files)) : files) {
      targets.put(out.resolve(file.path()).normalize(), file);
    }
    return new Destination(targets);
  }

  /** The paths at which something else is already. */
  List<Path> conflicts() {
    return targets.entrySet().stream()
        .filter(target -> differs(target.getKey(), target.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean differs(Path path, ExportFile file) {
    try {
      return Files.exists(path, LinkOption.NOFOLLOW_LINKS)
          && !Arrays.equals(Files.readAllBytes(path), file.bytes());
    } catch (IOException unreadable) {
      return true;
    }
  }

  void write() {
    targets.forEach(
        (path, file) -> {
          replace(path, file.bytes());
          if (file.executable()) {
            path.toFile().setExecutable(true, false);
          }
        });
  }

  /** Writes a file in one step, so that a reader finds the old or the new but never half. */
  static void replace(Path file, byte[] bytes) {
    Path draft =
        file.toAbsolutePath()
            .resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.createDirectories(Objects.requireNonNull(draft.getParent()));
      try {
        Files.write(draft, bytes);
        Files.move(draft, file, java.nio.file.StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw UsageException.cannot("write", file, e);
    }
  }

  private static ExportFile zip(List<ExportFile> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (ExportFile file : files) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.path());
        entry.setUnixMode(
            UnixStat.FILE_FLAG
                | (file.executable() ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
        entry.setTime(DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        zip.putArchiveEntry(entry);
        zip.write(file.bytes());
        zip.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ExportFile("autograder.zip", bytes.toByteArray(), false);
  }
}
