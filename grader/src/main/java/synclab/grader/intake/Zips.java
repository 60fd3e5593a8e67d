package synclab.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Lists a zip, whichever tool made it. Only the entries that are opened are inflated. */
final class Zips {
  private Zips() {}

  interface Content {
    InputStream open() throws IOException;
  }

  interface Visitor {
    void entry(String name, Content content) throws Tally.Exceeded;
  }

  static SeekableByteChannel channel(byte[] zip) {
    return new SeekableInMemoryByteChannel(zip);
  }

  static void visit(SeekableByteChannel channel, Visitor visitor)
      throws IOException, Tally.Exceeded {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          visitor.entry(name(entry), () -> open(zip, entry));
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      throw new IOException(damaged);
    }
  }

  /** Windows writes names in its own code page, and does not say so. */
  private static String name(ZipArchiveEntry entry) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(entry.getRawName())).toString();
    } catch (CharacterCodingException legacy) {
      return new String(entry.getRawName(), Charset.forName("IBM437"));
    }
  }

  private static InputStream open(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    if (entry.isUnixSymlink()) {
      throw new IOException("it is a symbolic link");
    }
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new IOException("the zip is protected by a password");
    }
    try {
      return zip.getInputStream(entry);
    } catch (NoClassDefFoundError optionalCodec) {
      throw new IOException("the zip uses an unusual kind of compression", optionalCodec);
    }
  }
}
