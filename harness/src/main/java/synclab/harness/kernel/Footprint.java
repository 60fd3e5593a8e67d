package synclab.harness.kernel;

import java.util.Arrays;

/**
 * The plain accesses that a strand has made since it was last chosen or released something.
 *
 * <p>Clocks are left out of the state's hash, or few states would be equal. A search still finds a
 * race if there is one, because some schedule then has the two accesses side by side, and the
 * footprint, which is in the hash, keeps that state apart.
 */
final class Footprint {
  private static final Cell[] NONE = {};

  private Cell[] cells = NONE;
  private boolean[] writes = {};
  private int size;

  void add(Cell cell, boolean write) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, Math.max(8, 2 * size));
      writes = Arrays.copyOf(writes, cells.length);
    }
    cells[size] = cell;
    writes[size++] = write;
  }

  int size() {
    return size;
  }

  Cell cell(int i) {
    return cells[i];
  }

  boolean isWrite(int i) {
    return writes[i];
  }

  void clear() {
    size = 0;
  }
}
