package synclab.harness.result;

import java.util.List;

/** A problem's state as a drawing that any report can render: groups of labelled shapes. */
public record Picture(List<Group> groups) {
  public static Picture of(Group... groups) {
    return new Picture(List.of(groups));
  }

  /** Shapes that belong together, under a title: "buffer", "waiting room". */
  public record Group(String title, Layout layout, List<Item> items) {}

  /** One shape with a short label, and perhaps a caption: "fork 2", "held by 1". */
  public record Item(Figure figure, String label, String caption, Tone tone) {}

  /** How a group's shapes are arranged. */
  public enum Layout {
    ROW,
    /** Round a table. */
    RING,
    /** In a row, joined by lines. */
    CHAIN
  }

  /** Circles are threads or atoms, boxes are slots or chairs, and bars are forks or tokens. */
  public enum Figure {
    CIRCLE,
    BOX,
    BAR
  }

  /** The state of the thing that a shape stands for. */
  public enum Tone {
    EMPTY,
    IDLE,
    WAITING,
    ACTIVE,
    WRONG
  }
}
