package synclab.harness.kernel;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the kernel knows about one object in one run. */
final class Meta {
  private static final int LIST_LIMIT = 16;

  final Object object;

  /** Objects are numbered as they are first used, so runs with one prefix agree on the old ones. */
  final int ordinal;

  @Nullable Monitor monitor;

  /** What acquiring this object makes visible. */
  int[] clock = Clocks.ZERO;

  /** For a view or an iterator, the collection behind it. */
  @Nullable Meta backing;

  int identity;

  /** The newest cell; the others follow it. */
  @Nullable Cell cells;

  private int cellCount;
  private @Nullable Map<Integer, Cell> index;

  Meta(Object object, int ordinal) {
    this.object = object;
    this.ordinal = ordinal;
  }

  /** The cell of a field's number or an element's index. */
  Cell cell(int key) {
    if (index != null) {
      Cell known = index.get(key);
      return known != null ? known : add(key);
    }
    for (Cell cell = cells; cell != null; cell = cell.next) {
      if (cell.key == key) {
        return cell;
      }
    }
    return add(key);
  }

  private Cell add(int key) {
    Cell added = new Cell(this, key, cells);
    cells = added;
    if (index != null) {
      index.put(key, added);
    } else if (++cellCount > LIST_LIMIT) {
      index = new HashMap<>();
      for (Cell cell = added; cell != null; cell = cell.next) {
        index.put(cell.key, cell);
      }
    }
    return added;
  }
}
