package synclab.grader.report.text;

import java.util.Map;

/** Whether a report is coloured. Colour only stresses what the words already say. */
public enum Palette {
  PLAIN,
  ANSI;

  /** Colour on a terminal, unless {@code NO_COLOR} is set or the terminal is a dumb one. */
  public static Palette of(boolean terminal, Map<String, String> environment) {
    boolean refused =
        !environment.getOrDefault("NO_COLOR", "").isEmpty()
            || "dumb".equals(environment.get("TERM"));
    return terminal && !refused ? ANSI : PLAIN;
  }

  String paint(Ink ink, String text) {
    return this == PLAIN || ink == Ink.NORMAL || text.isBlank()
        ? text
        : "\u001b[" + ink.code + "m" + text + "\u001b[0m";
  }

  /** What a piece of text is there for. */
  enum Ink {
    NORMAL(""),
    STRONG("1"),
    FAINT("2"),
    BAD("1;31"),
    GOOD("1;32"),
    NOTABLE("33"),
    CODE("36");

    private final String code;

    Ink(String code) {
      this.code = code;
    }
  }
}
