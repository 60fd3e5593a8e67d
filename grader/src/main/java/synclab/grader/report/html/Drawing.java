package synclab.grader.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import synclab.grader.Terminal;
import synclab.grader.report.text.Cells;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;

/**
 * One group of a picture, laid out for SVG.
 *
 * @param table the radius of the table in the middle of a ring, or 0
 */
record Drawing(
    String title, int width, int height, int table, List<Link> links, List<Placed> shapes) {
  private static final int WIDTH = 300;
  private static final int LABEL_PIXELS = 8;
  private static final int CAPTION_PIXELS = 7;
  private static final int LONGEST_TEXT = 16;
  private static final int ROW_HEIGHT = 60;
  private static final int HALF = 18;
  private static final int BAR_HALF = 4;

  /** A line between the middles of two shapes. */
  record Link(Point from, Point to) {}

  record Point(int x, int y) {}

  /** A line of text; {@code anchor} says which part of it is at the point. */
  record Text(String text, Point at, String anchor, String style) {}

  /** Every figure is a rounded rectangle, turned by {@code degrees} about its middle. */
  record Placed(Item item, Point at, int halfWidth, int halfHeight, int degrees, List<Text> texts) {
    int corner() {
      return item.figure() == Figure.BOX ? 5 : Math.min(halfWidth, halfHeight);
    }

    String tone() {
      return item.tone().name().toLowerCase(Locale.ROOT);
    }

    /** All that the shape says, for a screen reader and a tooltip. */
    String description() {
      return Stream.of(item.label(), item.caption(), tone())
          .filter(part -> !part.isBlank())
          .distinct()
          .collect(Collectors.joining(", "));
    }
  }

  static Drawing of(Picture.Group group) {
    return group.layout() == Picture.Layout.RING && group.items().size() > 2
        ? ring(group)
        : rows(group);
  }

  String description() {
    return title
        + ": "
        + shapes.stream().map(Placed::description).collect(Collectors.joining("; "));
  }

  private static Drawing rows(Picture.Group group) {
    List<Item> items = group.items();
    boolean chain = group.layout() == Picture.Layout.CHAIN;
    int cell = items.stream().mapToInt(Drawing::cellWidth).max().orElse(1) + (chain ? 14 : 0);
    int perRow = Math.max(1, Math.min(items.size(), WIDTH / cell));
    List<Placed> shapes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Point at = new Point(i % perRow * cell + cell / 2, i / perRow * ROW_HEIGHT + HALF + 4);
      List<Text> texts = new ArrayList<>(inside(item, at));
      texts.add(
          new Text(caption(item), new Point(at.x(), at.y() + HALF + 12), "middle", "caption"));
      if (chain && i % perRow > 0) {
        links.add(new Link(shapes.get(i - 1).at(), at));
      }
      shapes.add(new Placed(item, at, halfWidth(item), HALF, 0, texts));
    }
    int rows = (items.size() + perRow - 1) / perRow;
    return new Drawing(group.title(), perRow * cell, rows * ROW_HEIGHT, 0, links, shapes);
  }

  /** Bars lie on the table like forks, and all else sits round it. Captions face outwards. */
  private static Drawing ring(Picture.Group group) {
    List<Item> items = group.items();
    int table = Math.max(62, items.size() * 7);
    int seats = table + HALF + 4;
    Point middle =
        new Point(seats + HALF + LONGEST_TEXT * CAPTION_PIXELS * 3 / 4, seats + HALF + 22);
    List<Placed> shapes = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      int degrees = 360 * i / items.size();
      boolean bar = item.figure() == Figure.BAR;
      Point at = towards(middle, degrees, bar ? table - HALF - 4 : seats);
      List<Text> texts = new ArrayList<>(inside(item, at));
      double east = Math.sin(Math.toRadians(degrees));
      String anchor = Math.abs(east) < 0.2 ? "middle" : east > 0 ? "start" : "end";
      Point outside = towards(middle, degrees, bar ? table + 20 : seats + halfWidth(item) + 9);
      if (bar) {
        texts.add(
            new Text(
                shortened(item.label()),
                new Point(outside.x(), outside.y() - 6),
                anchor,
                "caption"));
        texts.add(
            new Text(
                shortened(item.caption()),
                new Point(outside.x(), outside.y() + 7),
                anchor,
                "caption"));
      } else {
        texts.add(new Text(caption(item), outside, anchor, "caption"));
      }
      shapes.add(new Placed(item, at, halfWidth(item), HALF, bar ? degrees : 0, texts));
    }
    return new Drawing(group.title(), 2 * middle.x(), 2 * middle.y(), table, List.of(), shapes);
  }

  /** The point at this distance, {@code degrees} clockwise from straight up. */
  private static Point towards(Point from, int degrees, int distance) {
    double angle = Math.toRadians(degrees);
    return new Point(
        from.x() + (int) Math.round(distance * Math.sin(angle)),
        from.y() - (int) Math.round(distance * Math.cos(angle)));
  }

  private static List<Text> inside(Item item, Point at) {
    return item.figure() == Figure.BAR
        ? List.of()
        : List.of(new Text(shortened(item.label()), at, "middle", "label"));
  }

  /** A bar is too thin for its label, which therefore joins the caption. */
  private static String caption(Item item) {
    return item.figure() == Figure.BAR
        ? (shortened(item.label()) + " " + shortened(item.caption())).strip()
        : shortened(item.caption());
  }

  private static int halfWidth(Item item) {
    return item.figure() == Figure.BAR
        ? BAR_HALF
        : Math.max(HALF, Cells.width(shortened(item.label())) * LABEL_PIXELS / 2 + 6);
  }

  private static int cellWidth(Item item) {
    return Math.max(2 * halfWidth(item), Cells.width(caption(item)) * CAPTION_PIXELS) + 8;
  }

  private static String shortened(String text) {
    return Cells.cut(Terminal.safe(text), LONGEST_TEXT);
  }
}
