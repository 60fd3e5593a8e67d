package synclab.grader.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import synclab.grader.UsageException;

/** A class's folder or zip, open for reading from several threads. */
public final class Download implements Closeable {
  private final Roster roster;
  private final @Nullable ZipFile zip;
  private final @Nullable Charset guessed;

  /**
   * What helps to read a download.
   *
   * @param problems the ids of all problems
   * @param isOutput tells the grader's own output folders, which may lie among the students'
   * @param zipEncoding the encoding of a zip's names that are not UTF-8, or null to guess it
   */
  public record Hints(
      Set<String> problems, Predicate<Path> isOutput, @Nullable Charset zipEncoding) {}

  private Download(Roster roster, @Nullable ZipFile zip, @Nullable Charset guessed) {
    this.roster = roster;
    this.zip = zip;
    this.guessed = guessed;
  }

  /** Opens a download that has at least one submission. */
  public static Download open(Path path, Hints hints) {
    if (!Files.exists(path)) {
      throw new UsageException("there is no folder or zip " + path);
    }
    try {
      Download download = Files.isDirectory(path) ? folder(path, hints) : zip(path, hints);
      if (download.roster.submissions().isEmpty()) {
        download.close();
        throw new UsageException(
            "found no submissions in "
                + path
                + "; expected a folder, zip or .java file per student, or a download from Canvas,"
                + " Moodle or Blackboard");
      }
      return download;
    } catch (IOException e) {
      throw UsageException.cannot("read", path, e);
    }
  }

  private static Download folder(Path path, Hints hints) throws IOException {
    Predicate<Item> output = item -> item instanceof DiskItem d && hints.isOutput().test(d.path());
    Roster roster = Roster.of(new DiskItem(path.toRealPath()), output, hints.problems());
    Optional<Download> inside =
        roster.submissions().size() == 1 ? lone(roster, hints) : Optional.empty();
    return inside.orElse(new Download(roster, null, null));
  }

  /** A folder that holds nothing but a platform's zip stands for that zip. */
  private static Optional<Download> lone(Roster roster, Hints hints) throws IOException {
    var parts = roster.submissions().get(0).parts();
    if (roster.layout() != Layout.FOLDERS
        || !(parts.get(0).item() instanceof DiskItem file)
        || !file.extension().equals("zip")) {
      return Optional.empty();
    }
    try {
      Download download = zip(file.path(), hints);
      if (download.roster.layout() != Layout.FOLDERS) {
        return Optional.of(download);
      }
      download.close();
      return Optional.empty();
    } catch (UsageException e) {
      return Optional.empty(); // One student's damaged zip, which gets its row.
    }
  }

  private static Download zip(Path path, Hints hints) throws IOException {
    ZipFile zip;
    try {
      zip = ZipFile.builder().setPath(path).setCharset(UTF_8).get();
    } catch (IOException e) {
      throw new UsageException(
          path.toString().endsWith(".java")
              ? path + " is one file, not a class; use: synclab grade " + path
              : "cannot read " + path + ": it is not a zip, or its download was cut short");
    }
    List<byte[]> legacy = ZipItem.legacyNames(zip);
    Charset given = hints.zipEncoding();
    Charset encoding = given != null ? given : NameEncoding.guess(legacy);
    Item root = ZipItem.root(zip, Folders.stem(new DiskItem(path).name()), encoding);
    return new Download(
        Roster.of(root, item -> false, hints.problems()),
        zip,
        given == null && !legacy.isEmpty() ? encoding : null);
  }

  public Roster roster() {
    return roster;
  }

  /** The encoding in which the zip's names were read, if it had to be guessed. */
  public Optional<Charset> guessedEncoding() {
    return Optional.ofNullable(guessed);
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
