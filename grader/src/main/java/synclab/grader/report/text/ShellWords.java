package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import synclab.grader.Terminal;

/** Writes a command so that it can be pasted into a shell. */
public final class ShellWords {
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_./:=+,@%-]+");
  private static final Pattern SAFE_IN_DOUBLE_QUOTES =
      Pattern.compile("([^\"$`!\\\\]|\\\\(?=\\w))*+");

  private ShellWords() {}

  /** {@code word} as one argument. Double quotes are preferred, since Windows knows them too. */
  public static String quote(String word) {
    if (BARE.matcher(word).matches()) {
      return word;
    }
    return SAFE_IN_DOUBLE_QUOTES.matcher(word).matches() ? '"' + word + '"' : singleQuoted(word);
  }

  private static String singleQuoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** The command on one line. */
  public static String line(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
  }

  /**
   * The command in lines of at most {@code columns}, joined by backslashes. The first line starts
   * {@code indent} columns in, and the others carry their own indentation: none within a word.
   */
  static List<String> lines(List<String> words, int indent, int columns) {
    List<String> lines = new ArrayList<>();
    String line = "";
    int room = columns - indent;
    for (int i = 0; i < words.size(); i++) {
      String word = Terminal.safe(words.get(i));
      int reserve = i == words.size() - 1 ? 0 : " \\".length();
      if (i > 0 && Cells.width(line + " " + quote(word)) + reserve > room) {
        lines.add(line + " \\");
        room = columns;
        line = Cells.width(quote(word)) + reserve + indent <= room ? " ".repeat(indent) : "";
      } else if (i > 0) {
        line += " ";
      }
      while (Cells.width(line + quote(word)) + reserve > room) {
        String piece = piece(word, room - Cells.width(line) - 1);
        lines.add(line + quote(piece) + "\\");
        word = word.substring(piece.length());
        line = "";
        room = columns;
      }
      line += quote(word);
    }
    lines.add(line);
    return lines;
  }

  /** The longest start of {@code word}, short of all of it, that fits once it is quoted. */
  private static String piece(String word, int columns) {
    int tried = Math.min(columns, Cells.width(word) - 1);
    while (Cells.width(quote(Cells.head(word, tried))) > columns) {
      tried--;
    }
    return Cells.head(word, tried);
  }
}
