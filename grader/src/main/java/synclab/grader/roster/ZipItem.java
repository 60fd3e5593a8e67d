package synclab.grader.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry.NameSource;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An item of a zipped download. Nothing is unpacked, so no name ever becomes a path on disk. */
final class ZipItem implements Item {
  /** Deeper folders stay part of the name, which bounds every walk of the tree. */
  private static final int DEPTH = 100;

  private final ZipFile zip;
  private final String name;
  private final Map<String, ZipItem> children = new TreeMap<>();
  private @Nullable ZipArchiveEntry entry;

  private ZipItem(ZipFile zip, String name) {
    this.zip = zip;
    this.name = name;
  }

  /** The zip as a folder. Of two entries with one name the later counts, as when unzipping. */
  static ZipItem root(ZipFile zip, String name, Charset legacy) {
    ZipItem root = new ZipItem(zip, name);
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String path = nameOf(entry, legacy).replace('\\', '/');
      ZipItem at = root;
      for (String step : path.split("/", DEPTH)) {
        if (!step.isEmpty() && !step.equals(".")) {
          at = at.children.computeIfAbsent(step, child -> new ZipItem(zip, child));
        }
      }
      if (!path.endsWith("/")) {
        at.entry = entry;
      }
    }
    return root;
  }

  /** The names that are neither marked as Unicode nor valid UTF-8. */
  static List<byte[]> legacyNames(ZipFile zip) {
    List<byte[]> names = new ArrayList<>();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (isLegacy(entry)) {
        names.add(entry.getRawName());
      }
    }
    return names;
  }

  private static boolean isLegacy(ZipArchiveEntry entry) {
    return entry.getNameSource() != NameSource.UNICODE_EXTRA_FIELD
        && NameEncoding.strictly(entry.getRawName(), UTF_8).isEmpty();
  }

  private static String nameOf(ZipArchiveEntry entry, Charset legacy) {
    String name = isLegacy(entry) ? new String(entry.getRawName(), legacy) : entry.getName();
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isFolder() {
    return entry == null || !children.isEmpty();
  }

  @Override
  public List<Item> children() {
    return List.copyOf(children.values());
  }

  @Override
  public InputStream open() throws IOException {
    ZipArchiveEntry file = entry;
    if (file == null || !zip.canReadEntryData(file)) {
      throw new IOException(name + " is encrypted, or packed by an unknown method");
    }
    return new CheckedInputStream(zip.getInputStream(file), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != file.getCrc()) {
          throw new IOException(name + " is damaged in the zip (wrong checksum)");
        }
        return count;
      }
    };
  }
}
