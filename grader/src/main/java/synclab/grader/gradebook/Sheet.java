package synclab.grader.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import synclab.grader.UsageException;

/**
 * CSV text that remembers where each cell stands, so that single cells can be replaced. A CSV
 * library would quote and end lines in its own way on writing.
 */
record Sheet(String text, char separator, List<Row> rows) {
  /** A cell's trimmed value, and its span in the text with any quotes. */
  record Cell(String value, int start, int end) {}

  /** A row, with the line of the file on which it starts. */
  record Row(int line, List<Cell> cells) {
    String value(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column).value() : "";
    }

    boolean isBlank() {
      return cells.stream().allMatch(cell -> cell.value().isEmpty());
    }
  }

  static Sheet parse(String text, char separator) {
    List<Row> rows = new ArrayList<>();
    int at = text.startsWith("\uFEFF") ? 1 : 0;
    int line = 1;
    while (at < text.length()) {
      int rowStart = at;
      List<Cell> cells = new ArrayList<>();
      boolean more = true;
      while (more) {
        Cell cell = cell(text, at, separator, line);
        cells.add(cell);
        more = cell.end() < text.length() && text.charAt(cell.end()) == separator;
        at = cell.end() + (text.startsWith("\r\n", cell.end()) ? 2 : 1);
      }
      rows.add(new Row(line, cells));
      line += (int) text.substring(rowStart, Math.min(at, text.length())).lines().count();
    }
    return new Sheet(text, separator, rows);
  }

  private static Cell cell(String text, int start, char separator, int line) {
    StringBuilder value = new StringBuilder();
    int at = start;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    if (text.startsWith("\"", at)) {
      do {
        int close = text.indexOf('"', at + 1);
        if (close < 0) {
          throw new UsageException("a quote in the row at line " + line + " is never closed");
        }
        value.append(text, at + 1, text.startsWith("\"\"", close) ? close + 1 : close);
        at = close + 1;
      } while (text.startsWith("\"", at));
    }
    while (at < text.length() && !ends(text.charAt(at), separator)) {
      value.append(text.charAt(at++));
    }
    String plain = value.toString().replaceAll("[\\u200B\\uFEFF]", "").replaceAll("\\h+", " ");
    return new Cell(plain.strip(), start, at);
  }

  private static boolean ends(char c, char separator) {
    return c == separator || c == '\n' || c == '\r';
  }

  /** The text with new values in one column. A row that is too short is lengthened. */
  String with(int column, Map<Row, String> values) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (var change :
        values.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> entry.getKey().line()))
            .toList()) {
      List<Cell> cells = change.getKey().cells();
      Cell cell = cells.get(Math.min(column, cells.size() - 1));
      boolean exists = column < cells.size();
      result.append(text, copied, exists ? cell.start() : cell.end());
      result.append(String.valueOf(separator).repeat(exists ? 0 : column - cells.size() + 1));
      String value = change.getValue();
      boolean quoted =
          (exists && text.startsWith("\"", cell.start()))
              || value.indexOf(separator) >= 0
              || value.contains("\"");
      result.append(quoted ? '"' + value.replace("\"", "\"\"") + '"' : value);
      copied = cell.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
