package synclab.grader;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTest {
  @Test
  void textCannotSteerATerminalOrALog() {
    assertThat(Terminal.safe("a\u001b[2Jb\u009b\u202ec\nd ##[error]"))
        .isEqualTo("a\uFFFD[2Jb\uFFFD\uFFFDc d ## [error]");
  }

  @Test
  void ordinaryTextOfAnyScriptStays() {
    String text = "caf\u00e9 \u6c34 \u0645\u06cc\u200c\u0631\u0648\u0645 \uD83D\uDE00";
    assertThat(Terminal.safe(text)).isEqualTo(text);
  }
}
