package synclab.problems.shared;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;

/** Builds pictures from books that keep counts. */
public final class Pictures {
  private Pictures() {}

  /** {@code count} threads that look alike; none if it is negative. */
  public static List<Item> circles(int count, String label, Tone tone) {
    return copies(count, new Item(Figure.CIRCLE, label, "", tone));
  }

  /** {@code count} copies of an item; none if it is negative. */
  public static List<Item> copies(int count, Item item) {
    return Collections.nCopies(Math.max(0, count), item);
  }

  /** A row of these items. */
  public static Group row(String title, List<Item> items) {
    return new Group(title, Layout.ROW, List.copyOf(items));
  }

  /** A row of two kinds of item. */
  public static Group row(String title, List<Item> first, List<Item> second) {
    return row(title, Stream.concat(first.stream(), second.stream()).toList());
  }

  /** A row of {@code count} threads without labels. */
  public static Group threads(String title, int count, Tone tone) {
    return row(title, circles(count, "", tone));
  }

  /** A row with a box for each member of a set of {@link Bits}. */
  public static Group boxes(String title, long numbers, Tone tone) {
    return row(
        title,
        Arrays.stream(Bits.members(numbers))
            .mapToObj(number -> new Item(Figure.BOX, String.valueOf(number), "", tone))
            .toList());
  }
}
