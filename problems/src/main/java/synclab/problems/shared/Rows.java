package synclab.problems.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Layout;
import synclab.harness.result.Picture.Tone;

/** The rows that pictures are made of. */
public final class Rows {
  private Rows() {}

  /** A box for each member of a set of {@link Bits}. */
  public static Group boxes(String title, long numbers, Tone tone) {
    List<Item> items = new ArrayList<>();
    for (int number : Bits.members(numbers)) {
      items.add(new Item(Figure.BOX, String.valueOf(number), "", tone));
    }
    return new Group(title, Layout.ROW, items);
  }

  /** A circle for each of {@code count} threads. */
  public static Group threads(String title, int count, Tone tone) {
    return new Group(
        title, Layout.ROW, Collections.nCopies(count, new Item(Figure.CIRCLE, "", "", tone)));
  }
}
