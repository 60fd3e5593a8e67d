package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The plain reads that a strand makes under an optimistic stamp. They may overlap a write, as long
 * as the strand then finds the stamp out of date. So the first such read is only remembered, and is
 * a race if the stamp proves valid, or if the call returns without asking.
 */
final class OptimisticReads {
  private @Nullable Cell overlapped;
  private int writer;
  private int location;

  boolean overlapped() {
    return overlapped != null;
  }

  void read(Strand strand, Cell cell, int where) {
    strand.execution.tell(Event.READ, cell, null);
    if (overlapped == null && cell.unorderedWriter(strand) != Cell.NOBODY) {
      overlapped = cell;
      writer = cell.unorderedWriter(strand);
      location = where;
    }
  }

  /** The strand relies on what it has read. */
  void confirm(Strand strand) {
    Cell cell = overlapped;
    overlapped = null;
    if (cell != null) {
      strand.execution.memory.conflict(cell, writer, location);
    }
  }
}
