package synclab.grader.roster;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A file or folder of a download, which looks the same in a zip and on disk. */
public sealed interface Item permits DiskItem, ZipItem {
  String name();

  boolean isFolder();

  /** What a folder holds, sorted by name. */
  List<Item> children() throws IOException;

  InputStream open() throws IOException;

  /** The lower-case text after the last dot of a file's name; empty for a folder. */
  default String extension() {
    int dot = name().lastIndexOf('.');
    return isFolder() || dot < 0 ? "" : name().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Whether this could be somebody's work, even if in an archive that the grader cannot open. */
  default boolean mayHoldCode() {
    return isFolder()
        || Set.of("java", "zip", "jar", "rar", "7z", "tar", "gz", "tgz", "bz2", "xz")
            .contains(extension());
  }
}
