package synclab.grader.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the encoding of people's names where a file does not state it. */
public final class NameEncoding {
  /** Of two that read equally well, the earlier wins. */
  private static final List<Charset> LEGACY =
      Stream.of(
              "windows-1252",
              "IBM850",
              "EUC-KR",
              "GB2312",
              "windows-31j",
              "IBM866",
              "windows-1251",
              "windows-1250",
              "IBM852",
              "Big5",
              "GBK",
              "x-MacRoman")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  private NameEncoding() {}

  /** UTF-8 if all the texts are that, else the code page in which they read most like words. */
  public static Charset guess(List<byte[]> texts) {
    if (texts.stream().allMatch(text -> strictly(text, UTF_8).isPresent())) {
      return UTF_8;
    }
    Charset best = Charset.forName("IBM437");
    long fewest = Long.MAX_VALUE;
    for (Charset candidate : LEGACY) {
      long oddities = 0;
      for (byte[] text : texts) {
        oddities +=
            strictly(text, candidate)
                .map(decoded -> oddities(decoded, candidate))
                .orElse(Integer.MAX_VALUE);
      }
      if (oddities < fewest && oddities < Integer.MAX_VALUE) {
        best = candidate;
        fewest = oddities;
      }
    }
    return best;
  }

  static String decode(byte[] text) {
    return new String(text, guess(List.of(text)));
  }

  /** The text, if every byte of it is valid in the encoding. */
  public static Optional<String> strictly(byte[] text, Charset encoding) {
    try {
      return Optional.of(encoding.newDecoder().decode(ByteBuffer.wrap(text)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Counts what the right code page rarely gives: symbols, mixed scripts, runs of accents. */
  private static int oddities(String text, Charset encoding) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < 128) {
        continue;
      }
      char before = i > 0 ? text.charAt(i - 1) : ' ';
      char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      UnicodeScript script = UnicodeScript.of(letter);
      if (!Character.isLetter(letter) || isRare(letter, encoding)) {
        count += 3;
      } else if (script != UnicodeScript.LATIN && (isLatin(before) || isLatin(after))) {
        count += 3;
      } else if (Character.isUpperCase(letter) && Character.isLowerCase(before)) {
        count += 2;
      } else if (script == UnicodeScript.LATIN && before >= 128) {
        count += 1;
      }
    }
    return count;
  }

  private static boolean isRare(char letter, Charset encoding) {
    boolean halfWidthKana = letter >= 0xFF61 && letter <= 0xFF9F;
    boolean hanja = encoding.name().equals("EUC-KR") && Character.isIdeographic(letter);
    boolean outsideCommonChinese =
        encoding.name().equals("GB2312")
            && (String.valueOf(letter).getBytes(encoding)[0] & 0xFF) > 0xD7;
    return halfWidthKana || hanja || outsideCommonChinese || "ƒˆªºµÿ".indexOf(letter) >= 0;
  }

  private static boolean isLatin(char letter) {
    return UnicodeScript.of(letter) == UnicodeScript.LATIN;
  }
}
