package synclab.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import synclab.grader.UsageException;

/** The {@code --out} folder, which one run at a time may hold. */
final class OutFolder implements Closeable {
  static final String GRADES = "grades.csv";
  static final String TOTALS = "totals.csv";
  static final String NOTES = "notes.csv";
  static final String INDEX = "index.html";
  static final String GRADEBOOK = "gradebook.csv";
  static final String PAGES = "students";

  private static final String LOCK = Store.NAME + "/lock";

  private final Path path;
  private final FileChannel lock;

  private OutFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Creates the folder or takes it over. The system frees it when the process ends, however. */
  static OutFolder claim(Path path) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new UsageException("--out must be a folder, but " + path + " is a file");
    }
    for (String name : List.of(GRADES, TOTALS, NOTES, INDEX, GRADEBOOK, PAGES)) {
      if (Files.exists(path.resolve(name)) && !isOne(path)) {
        throw new UsageException(
            path.resolve(name)
                + " is not from SyncLab and would be overwritten; give another --out");
      }
    }
    try {
      Files.createDirectories(path.resolve(Store.NAME));
      FileChannel lock =
          FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(lock)) {
        lock.close();
        throw new UsageException(
            "another run is writing to " + path + "; wait for it, or give another --out");
      }
      return new OutFolder(path, lock);
    } catch (IOException e) {
      throw UsageException.cannot("write", path, e);
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      return false; // Some cluster file systems have no locks at all.
    }
  }

  /** Whether a run has written to this folder. */
  static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(LOCK));
  }

  /** Whether this is an output folder or holds nothing else, as a folder of slices does. */
  static boolean holdsOnlyOutput(Path folder) {
    if (isOne(folder)) {
      return true;
    }
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> children = listing.toList();
      return !children.isEmpty() && children.stream().allMatch(OutFolder::isOne);
    } catch (IOException e) {
      return false; // A file, or a folder that is reported as unreadable when it is graded.
    }
  }

  Store store() {
    return Store.in(path);
  }

  Path resolve(String name) {
    return path.resolve(name);
  }

  void write(String name, String text) {
    Store.replace(path.resolve(name), text.getBytes(UTF_8));
  }

  /** Leaves a folder for pages that holds none but these, which are paths within this folder. */
  void keepPages(Set<String> pages) {
    Path folder = path.resolve(PAGES);
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      for (Path file : files.toList()) {
        String page = PAGES + "/" + file.getFileName();
        if (page.endsWith(".html") && !pages.contains(page)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw UsageException.cannot("write", folder, e);
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
