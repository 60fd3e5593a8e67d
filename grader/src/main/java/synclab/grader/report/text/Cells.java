package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text as a terminal shows it: measured in columns, of which some characters take two. */
public final class Cells {
  private static final String ELLIPSIS = "...";

  /** First and last code point of each run of East Asian wide characters and emoji. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x231A, 0x231B}, {0x2329, 0x232A}, {0x23E9, 0x23F3}, {0x25FD, 0x27BF},
    {0x2B1B, 0x2B55}, {0x2E80, 0xA4CF}, {0xA960, 0xA97F}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
    {0xFE10, 0xFE6F}, {0xFF00, 0xFF60}, {0xFFE0, 0xFFE6}, {0x16FE0, 0x1B2FF}, {0x1F000, 0x1FAFF},
    {0x20000, 0x3FFFD}
  };

  private Cells() {}

  /** How many columns a line of text takes. */
  public static int width(String text) {
    return text.codePoints().map(Cells::width).sum();
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    return Arrays.stream(WIDE).anyMatch(run -> run[0] <= c && c <= run[1]) ? 2 : 1;
  }

  /** {@code text}, or its start and an ellipsis if it is wider than {@code columns}. */
  public static String cut(String text, int columns) {
    return width(text) <= columns
        ? text
        : head(text, columns - ELLIPSIS.length()).stripTrailing() + ELLIPSIS;
  }

  /** {@code text} with enough spaces after it to fill {@code columns}. */
  public static String pad(String text, int columns) {
    return text + " ".repeat(Math.max(0, columns - width(text)));
  }

  /** Breaks {@code text} into at least one line, at spaces where it can. */
  public static List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    for (String fits = head(rest, columns);
        fits.length() < rest.length();
        fits = head(rest, columns)) {
      int space = rest.lastIndexOf(' ', fits.length());
      int end = space > 0 ? space : Math.max(fits.length(), rest.offsetByCodePoints(0, 1));
      lines.add(rest.substring(0, end).stripTrailing());
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** The longest start of {@code text} that fits. */
  static String head(String text, int columns) {
    int end = 0;
    int used = 0;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      used += width(c);
      if (used > columns) {
        break;
      }
      end += Character.charCount(c);
    }
    return text.substring(0, end);
  }
}
