package synclab.grader.course;

/** A way to stress text on a terminal. It only ever stresses what the words already say. */
enum Ink {
  PLAIN(""),
  STRONG("1"),
  SLANTED("3"),
  FAINT("2"),
  CODE("36"),
  GOOD("32"),
  BAD("31");

  private final String code;

  Ink(String code) {
    this.code = code;
  }

  String paint(String text, boolean colour) {
    return colour && this != PLAIN && !text.isBlank()
        ? "\u001b[" + code + "m" + text + "\u001b[0m"
        : text;
  }
}
