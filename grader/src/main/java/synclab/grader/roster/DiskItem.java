package synclab.grader.roster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An item of an unpacked download. */
public record DiskItem(Path path) implements Item {
  @Override
  public String name() {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf('\uFFFD') >= 0 || name.indexOf('?') >= 0) {
      name = nameFromBytes();
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The name is not in the locale's encoding. Only a path's URI still has its bytes. */
  private String nameFromBytes() {
    String uri = path.toUri().getRawPath().replaceFirst("/$", "");
    String escaped = uri.substring(uri.lastIndexOf('/') + 1);
    byte[] bytes = new byte[escaped.length()];
    int length = 0;
    int at = 0;
    while (at < escaped.length()) {
      boolean escape = escaped.charAt(at) == '%';
      bytes[length++] =
          (byte) (escape ? Integer.parseInt(escaped, at + 1, at + 3, 16) : escaped.charAt(at));
      at += escape ? 3 : 1;
    }
    return NameEncoding.decode(Arrays.copyOf(bytes, length));
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  @Override
  public List<Item> children() throws IOException {
    try (Stream<Path> paths = Files.list(path)) {
      return paths.<Item>map(DiskItem::new).sorted(Comparator.comparing(Item::name)).toList();
    }
  }

  @Override
  public InputStream open() throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException(name() + " is not a regular file");
    }
    return Files.newInputStream(path);
  }
}
