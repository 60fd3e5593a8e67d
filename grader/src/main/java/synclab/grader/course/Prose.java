package synclab.grader.course;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import synclab.grader.Ink;
import synclab.grader.Terminal;
import synclab.grader.report.text.Cells;

/** The running text of a Markdown paragraph, heading or table cell, ready to be wrapped. */
final class Prose {
  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  /** One for each char of the text. */
  private final List<Ink> inks = new ArrayList<>();

  /** A line that may hold colour codes, and the columns that it fills. */
  record Line(String text, int width) {}

  Prose(Node block, Ink ink, boolean colour) {
    this.colour = colour;
    children(block, ink);
  }

  /** The columns that it fills as a single line. */
  int width() {
    return Cells.width(text.toString());
  }

  List<Line> wrap(int columns) {
    List<Line> lines = new ArrayList<>();
    int end = 0;
    for (String line : Cells.wrap(text.toString(), columns)) {
      int start = text.indexOf(line, end);
      end = start + line.length();
      lines.add(new Line(paint(start, end), Cells.width(line)));
    }
    return lines;
  }

  private String paint(int start, int end) {
    StringBuilder painted = new StringBuilder();
    int from = start;
    for (int i = start + 1; i <= end; i++) {
      if (i == end || inks.get(i) != inks.get(from)) {
        painted.append(inks.get(from).paint(text.substring(from, i), colour));
        from = i;
      }
    }
    return painted.toString();
  }

  private void children(Node parent, Ink ink) {
    Markdown.children(parent).forEach(child -> inline(child, ink));
  }

  private void inline(Node node, Ink ink) {
    if (node instanceof Text words) {
      add(words.getLiteral(), ink);
    } else if (node instanceof Code code) {
      add(colour ? code.getLiteral() : "`" + code.getLiteral() + "`", Ink.CODE);
    } else if (node instanceof HtmlInline html) {
      add(html.getLiteral(), ink);
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      add(" ", ink);
    } else if (node instanceof StrongEmphasis) {
      children(node, Ink.STRONG);
    } else if (node instanceof Emphasis) {
      children(node, Ink.SLANTED);
    } else {
      children(node, ink);
      if (node instanceof Link link && !text.toString().endsWith(link.getDestination())) {
        add(" (" + link.getDestination() + ")", Ink.FAINT);
      }
    }
  }

  private void add(String words, Ink ink) {
    text.append(Terminal.safe(words));
    while (inks.size() < text.length()) {
      inks.add(ink);
    }
  }
}
