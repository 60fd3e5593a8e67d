package synclab.grader.intake;

import java.io.IOException;
import java.io.InputStream;

/** Counts what intake reads, and stops it at the limits that {@code docs/cli.md} states. */
final class Tally {
  private static final int MB = 1024 * 1024;
  static final int MAX_ENTRIES = 20_000;
  static final int MAX_SOURCES = 500;
  static final int MAX_SOURCE_BYTES = MB;
  static final int MAX_ALL_SOURCE_BYTES = 8 * MB;
  static final int MAX_ARCHIVE_BYTES = 100 * MB;
  static final int MAX_NESTING = 4;
  static final int MAX_FOLDER_DEPTH = 40;

  private int entries;
  private int sources;
  private int sourceBytes;
  private int innerArchiveBytes;

  /** The submission is past a limit. */
  static final class Exceeded extends Exception {
    private static final long serialVersionUID = 1L;

    Exceeded(String reason) {
      super(reason);
    }

    String reason() {
      return String.valueOf(getMessage());
    }
  }

  void entry() throws Exceeded {
    if (++entries > MAX_ENTRIES) {
      throw new Exceeded("The submission has more than " + MAX_ENTRIES + " files.");
    }
  }

  void folderDepth(String path, int depth) throws Exceeded {
    if (depth > MAX_FOLDER_DEPTH) {
      throw new Exceeded(path + " is more than " + MAX_FOLDER_DEPTH + " folders deep.");
    }
  }

  void nesting(String path, int nesting) throws Exceeded {
    if (nesting > MAX_NESTING) {
      throw new Exceeded(path + " is a zip inside " + MAX_NESTING + " others, which is too deep.");
    }
  }

  void archiveSize(String path, long bytes) throws Exceeded {
    if (bytes > MAX_ARCHIVE_BYTES) {
      throw tooLarge(path + " is", MAX_ARCHIVE_BYTES);
    }
  }

  /** Counts the bytes that really come, since a zip may lie about its sizes. */
  byte[] readArchive(String path, InputStream in) throws IOException, Exceeded {
    byte[] bytes = in.readNBytes(MAX_ARCHIVE_BYTES - innerArchiveBytes + 1);
    innerArchiveBytes += bytes.length;
    if (innerArchiveBytes > MAX_ARCHIVE_BYTES) {
      throw tooLarge("With " + path + ", the zips in the submission are", MAX_ARCHIVE_BYTES);
    }
    return bytes;
  }

  byte[] readSource(String path, InputStream in) throws IOException, Exceeded {
    if (++sources > MAX_SOURCES) {
      throw new Exceeded("The submission has more than " + MAX_SOURCES + " Java files.");
    }
    byte[] bytes = in.readNBytes(MAX_SOURCE_BYTES + 1);
    if (bytes.length > MAX_SOURCE_BYTES) {
      throw tooLarge(path + " is", MAX_SOURCE_BYTES);
    }
    sourceBytes += bytes.length;
    if (sourceBytes > MAX_ALL_SOURCE_BYTES) {
      throw tooLarge("The Java files together are", MAX_ALL_SOURCE_BYTES);
    }
    return bytes;
  }

  private static Exceeded tooLarge(String subject, int limit) {
    return new Exceeded(subject + " larger than the limit of " + limit / MB + " MB.");
  }
}
