package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.List;
import synclab.grader.Ink;
import synclab.grader.Terminal;

/** Collects the lines of a report. All text passes through here, and is cleaned on the way. */
final class Screen {
  static final int COLUMNS = 100;

  /** A message may quote the student's text, which may be of any length. */
  private static final int PARAGRAPH_LINES = 8;

  /** Text in one ink. */
  record Span(Ink ink, String text) {
    static Span plain(String text) {
      return new Span(Ink.NORMAL, text);
    }
  }

  private final Palette palette;
  private final List<String> lines = new ArrayList<>();

  Screen(Palette palette) {
    this.palette = palette;
  }

  /** One line, cut off at the right margin. */
  void line(Span... spans) {
    StringBuilder line = new StringBuilder();
    int room = COLUMNS;
    for (Span span : spans) {
      String text = Cells.head(Terminal.safe(span.text()), room);
      if (line.toString().isBlank() && text.stripLeading().startsWith("::")) {
        text = text.replaceFirst("::", ":."); // GitHub's runner would take the line for a command.
      }
      String word = text.stripTrailing();
      line.append(palette.paint(span.ink(), word)).append(text, word.length(), text.length());
      room -= Cells.width(text);
    }
    lines.add(line.toString().stripTrailing());
  }

  void line(Ink ink, String text) {
    line(new Span(ink, Cells.cut(Terminal.safe(text), COLUMNS)));
  }

  /** A label, and text that wraps beside it. */
  void paragraph(Span label, Span body) {
    String start = Cells.cut(Terminal.safe(label.text()), COLUMNS / 2);
    int indent = Cells.width(start);
    int room = COLUMNS - indent;
    List<String> wrapped =
        Cells.wrap(Cells.cut(Terminal.safe(body.text()), room * PARAGRAPH_LINES), room);
    for (int i = 0; i < wrapped.size(); i++) {
      line(
          new Span(label.ink(), i == 0 ? start : " ".repeat(indent)),
          new Span(body.ink(), wrapped.get(i)));
    }
  }

  void paragraph(int indent, String text) {
    paragraph(Span.plain(" ".repeat(indent)), Span.plain(text));
  }

  void labelled(String label, String text) {
    paragraph(new Span(Ink.STRONG, label), Span.plain(text));
  }

  /** A label, and a command that can be pasted even if it takes several lines. */
  void command(String label, List<String> words) {
    List<String> parts = ShellWords.lines(words, label.length(), COLUMNS);
    line(new Span(Ink.STRONG, label), Span.plain(parts.get(0)));
    parts.stream().skip(1).forEach(part -> line(Span.plain(part)));
  }

  /** An empty line, unless one is there already. */
  void gap() {
    if (!lines.isEmpty() && !lines.get(lines.size() - 1).isEmpty()) {
      lines.add("");
    }
  }

  @Override
  public String toString() {
    return String.join("\n", lines).stripTrailing() + "\n";
  }
}
