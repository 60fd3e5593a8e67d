package synclab.grader;

import java.io.Console;

/** What it takes to write to a terminal or a CI log. */
public final class Terminal {
  private Terminal() {}

  /**
   * Makes someone else's text safe as part of one line. Line breaks and tabs become spaces; other
   * control characters, and those that hide or reorder text, become U+FFFD.
   */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      safe.appendCodePoint(
          switch (Character.getType(c)) {
            case Character.CONTROL -> c == '\n' || c == '\r' || c == '\t' ? ' ' : 0xFFFD;
            case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> ' ';
            case Character.FORMAT -> isJoiner(c) ? c : 0xFFFD;
            case Character.SURROGATE -> 0xFFFD;
            default -> c;
          });
    }
    // GitHub's runner obeys this sequence anywhere in a line.
    return safe.toString().replace("##[", "## [");
  }

  /** Ordinary words of some scripts need these. */
  private static boolean isJoiner(int c) {
    return c == 0x200C || c == 0x200D;
  }

  /** Whether a person is at the other end of standard input and output. */
  @SuppressWarnings("SystemConsoleNull") // Null does mean "redirected" except on JDK 22 to 24.
  public static boolean interactive() {
    Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  /** Whether standard output should be coloured: on a terminal, unless {@code NO_COLOR} is set. */
  public static boolean colour() {
    return System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && interactive();
  }
}
