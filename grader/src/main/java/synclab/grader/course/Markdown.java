package synclab.grader.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import synclab.grader.Ink;
import synclab.grader.Terminal;
import synclab.grader.report.text.Cells;

/** Lays Markdown out for a terminal. */
public final class Markdown {
  static final int COLUMNS = 100;

  /** Deep nesting never squeezes text into fewer columns than this. */
  private static final int NARROWEST = 8;

  private static final String CODE_INDENT = "  ";
  private static final String CELL_GAP = "  ";

  private final boolean colour;

  private Markdown(boolean colour) {
    this.colour = colour;
  }

  /** The text in at most 100 columns, ending in a line break. */
  public static String render(String markdown, boolean colour) {
    List<String> lines = new Markdown(colour).blocks(parse(markdown), COLUMNS);
    return String.join("\n", lines.stream().map(String::stripTrailing).toList()) + "\n";
  }

  private static Node parse(String markdown) {
    return Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown);
  }

  static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  private List<String> blocks(Node parent, int columns) {
    boolean tight = parent.getParent() instanceof ListBlock list && list.isTight();
    List<String> lines = new ArrayList<>();
    for (Node child : children(parent)) {
      List<String> block = block(child, Math.max(NARROWEST, columns));
      if (!tight && !lines.isEmpty() && !block.isEmpty()) {
        lines.add("");
      }
      lines.addAll(block);
    }
    return lines;
  }

  private List<String> block(Node node, int columns) {
    if (node instanceof Heading heading) {
      return heading(heading, columns);
    } else if (node instanceof Paragraph) {
      return texts(new Prose(node, Ink.NORMAL, colour), columns);
    } else if (node instanceof FencedCodeBlock code) {
      return verbatim(code.getLiteral(), columns);
    } else if (node instanceof IndentedCodeBlock code) {
      return verbatim(code.getLiteral(), columns);
    } else if (node instanceof HtmlBlock html) {
      return html.getLiteral().startsWith("<!--")
          ? List.of()
          : verbatim(html.getLiteral(), columns);
    } else if (node instanceof ListBlock list) {
      return list(list, columns);
    } else if (node instanceof BlockQuote) {
      return blocks(node, columns - 2).stream().map(line -> "| " + line).toList();
    } else if (node instanceof TableBlock) {
      return table(node, columns);
    }
    return node instanceof ThematicBreak ? List.of(rule("-", columns)) : List.of();
  }

  private List<String> heading(Heading heading, int columns) {
    Prose prose = new Prose(heading, Ink.STRONG, colour);
    List<String> lines = new ArrayList<>(texts(prose, columns));
    if (heading.getLevel() <= 2) {
      lines.add(rule(heading.getLevel() == 1 ? "=" : "-", Math.min(columns, prose.width())));
    }
    return lines;
  }

  private List<String> verbatim(String literal, int columns) {
    int room = columns - CODE_INDENT.length();
    return literal
        .lines()
        .map(line -> Terminal.safe(line.replace("\t", "    ")))
        .flatMap(
            line -> (Cells.width(line) <= room ? List.of(line) : Cells.wrap(line, room)).stream())
        .map(line -> CODE_INDENT + Ink.CODE.paint(line, colour))
        .toList();
  }

  private List<String> list(ListBlock list, int columns) {
    List<String> lines = new ArrayList<>();
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : children(list)) {
      if (!list.isTight() && !lines.isEmpty()) {
        lines.add("");
      }
      String margin = list instanceof OrderedList ? "  " + number++ + ". " : "  - ";
      for (String line : blocks(item, columns - margin.length())) {
        lines.add(margin + line);
        margin = " ".repeat(margin.length());
      }
    }
    return lines;
  }

  private List<String> table(Node table, int columns) {
    List<List<Prose>> rows = new ArrayList<>();
    for (Node part : children(table)) {
      Ink ink = part instanceof TableHead ? Ink.STRONG : Ink.NORMAL;
      for (Node row : children(part)) {
        rows.add(children(row).stream().map(cell -> new Prose(cell, ink, colour)).toList());
      }
    }
    int[] widths = widths(rows, columns);
    List<String> lines = new ArrayList<>(row(rows.get(0), widths));
    lines.add(String.join(CELL_GAP, Arrays.stream(widths).mapToObj(w -> rule("-", w)).toList()));
    rows.stream().skip(1).forEach(row -> lines.addAll(row(row, widths)));
    return lines;
  }

  /** Gives each column what it needs, and then narrows the widest until the table fits. */
  private static int[] widths(List<List<Prose>> rows, int columns) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, i -> rows.stream().mapToInt(row -> row.get(i).width()).reduce(1, Math::max));
    int room = Math.max(widths.length, columns - CELL_GAP.length() * (widths.length - 1));
    for (int excess = Arrays.stream(widths).sum() - room; excess > 0; excess--) {
      int widest = 0;
      for (int i = 1; i < widths.length; i++) {
        widest = widths[i] > widths[widest] ? i : widest;
      }
      widths[widest]--;
    }
    return widths;
  }

  private static List<String> row(List<Prose> cells, int[] widths) {
    List<List<Prose.Line>> wrapped = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      wrapped.add(cells.get(i).wrap(widths[i]));
    }
    int height = wrapped.stream().mapToInt(List::size).reduce(0, Math::max);
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      List<String> parts = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        Prose.Line part = y < wrapped.get(i).size() ? wrapped.get(i).get(y) : new Prose.Line("", 0);
        parts.add(part.text() + " ".repeat(Math.max(0, widths[i] - part.width())));
      }
      lines.add(String.join(CELL_GAP, parts));
    }
    return lines;
  }

  private static List<String> texts(Prose prose, int columns) {
    return prose.wrap(columns).stream().map(Prose.Line::text).toList();
  }

  private String rule(String stroke, int columns) {
    return Ink.FAINT.paint(stroke.repeat(columns), colour);
  }
}
