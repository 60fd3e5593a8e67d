package synclab.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static final String TEXT = "// caf\u00e9\nclass A {}\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAMark(String charset) {
    assertThat(Decoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
        .isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsTextWithoutAMark(String charset) {
    assertThat(Decoder.decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void keepsLineNumbers(String lineBreak) {
    assertThat(Decoder.decode(TEXT.replace("\n", lineBreak).getBytes(UTF_8))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GBK", "Shift_JIS", "Big5"})
  void aTwoByteCodePageLeavesNoBackslashToEndAString(String charset) {
    // In Shift JIS and Big5, the second byte of these characters is that of a backslash.
    String text = "String s = \"\u8868\u529f\"; String t = \"a\\n\";\n";
    assertThat(Decoder.decode(text.getBytes(Charset.forName(charset))))
        .matches("String s = \"[^\"\\\\]+\"; String t = \"a\\\\n\";\n");
  }

  @Test
  void dropsTheEndOfFileMarkOfOldEditors() {
    assertThat(Decoder.decode((TEXT + "\u001a").getBytes(UTF_8))).isEqualTo(TEXT);
  }
}
