package synclab.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads text in whichever encoding an editor saved it. */
public final class Decoder {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

  /** A byte outside ASCII, and then a backslash that starts no usual escape. */
  private static final Pattern HALF_A_CHARACTER = Pattern.compile("[^\\x00-\\x7F]\\\\[^nt]");

  private Decoder() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else as a
   * legacy code page. Every kind of line break becomes {@code \n}.
   */
  public static String decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text = wide == null ? narrow(bytes) : new String(bytes, wide);
    // Marks also turn up in mid-file, where files were joined. Old editors end a file in Ctrl-Z.
    text = text.replace("\uFEFF", "");
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
      end--;
    }
    return text.substring(0, end).replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    int head = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
    if (head == 0x0000FEFF || head == 0xFFFE0000) {
      return head == 0x0000FEFF ? UTF_32BE : UTF_32LE;
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int lead = zeros[0] - zeros[1];
    if (head >>> 16 == 0xFEFF || lead > bytes.length / 8) {
      return StandardCharsets.UTF_16BE;
    }
    return head >>> 16 == 0xFFFE || -lead > bytes.length / 8 ? StandardCharsets.UTF_16LE : null;
  }

  private static String narrow(byte[] bytes) {
    int start = bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      // Nothing says which code page it is. They all agree on ASCII, and so on what the code means.
      String western =
          new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
      return HALF_A_CHARACTER.matcher(western).find() ? twoByte(bytes).orElse(western) : western;
    }
  }

  /** Reads a code page in which the second byte of a character may be that of a backslash. */
  private static Optional<String> twoByte(byte[] bytes) {
    for (String name : List.of("x-windows-950", "GBK", "windows-31j")) {
      try {
        return Optional.of(
            Charset.forName(name).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
      } catch (CharacterCodingException | IllegalArgumentException notThisOne) {
        // The next may fit.
      }
    }
    return Optional.empty();
  }
}
