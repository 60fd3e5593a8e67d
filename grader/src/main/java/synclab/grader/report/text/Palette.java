package synclab.grader.report.text;

import synclab.grader.report.Invocation;

/** Whether a report is coloured. Colour only stresses what the words already say. */
enum Palette {
  PLAIN,
  ANSI;

  static Palette of(Invocation invocation) {
    return invocation.colour() ? ANSI : PLAIN;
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
