package synclab.grader;

/** A way to stress text on a terminal. It only ever stresses what the words already say. */
public enum Ink {
  NORMAL(""),
  STRONG("1"),
  FAINT("2"),
  SLANTED("3"),
  BAD("1;31"),
  GOOD("1;32"),
  NOTABLE("33"),
  CODE("36");

  private final String code;

  Ink(String code) {
    this.code = code;
  }

  public String paint(String text, boolean colour) {
    return colour && this != NORMAL && !text.isBlank()
        ? "\u001b[" + code + "m" + text + "\u001b[0m"
        : text;
  }
}
