package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;

/** Checks happens-before on plain accesses, and carries it over volatile ones. */
final class Memory {
  /** The cell for a collection's structure, which every call reads or writes. */
  private static final int STRUCTURE = -1;

  /** The cell that records reads of all of a collection's elements. */
  private static final int ALL_ELEMENTS = -2;

  private final Execution execution;
  private final long racy;
  private final long knownWritten;

  Memory(Execution execution, Grain grain) {
    this.execution = execution;
    this.racy = grain.racy();
    this.knownWritten = grain.written();
  }

  void plain(Strand strand, Object object, int key, int location, boolean write) {
    if (strand.optimistic != null && !write) {
      readOptimistically(
          strand, strand.optimistic, execution.heap.meta(object).cell(key), location);
    } else if (begins(strand, location)) {
      check(strand, execution.heap.meta(object).cell(key), location, write);
    }
  }

  /** A call on a JDK object that is not thread-safe, or on a view of one. */
  void whole(Strand strand, Object object, boolean write) {
    Meta meta = structure(strand, object, write);
    if (meta != null && !write && UnsafeObjects.hasElements(meta.object)) {
      meta.cell(ALL_ELEMENTS).read(strand);
      for (Cell cell = meta.cells; cell != null; cell = cell.next) {
        if (cell.key >= 0) {
          conflict(cell, cell.unorderedWriter(strand), Locations.JDK_OBJECT);
        }
      }
    }
  }

  /** The same for its structure alone. Returns the collection, if the access was checked. */
  @Nullable Meta structure(Strand strand, Object object, boolean write) {
    Meta meta = unsafeMeta(object);
    if (meta != null && strand.optimistic != null && !write) {
      readOptimistically(strand, strand.optimistic, meta.cell(STRUCTURE), Locations.JDK_OBJECT);
    } else if (meta != null && begins(strand, Locations.JDK_OBJECT)) {
      check(strand, meta.cell(STRUCTURE), Locations.JDK_OBJECT, write);
      return meta;
    }
    return null;
  }

  /** A {@code get}, {@code set} or {@code put}. Replacing one element leaves the others free. */
  void element(Strand strand, Object object, @Nullable Object key, boolean write) {
    int index = UnsafeObjects.elementIndex(object, key);
    if (index < 0 || (strand.optimistic != null && !write)) {
      whole(strand, object, write);
    } else if (begins(strand, Locations.JDK_OBJECT)) {
      Meta meta = execution.heap.meta(object);
      check(strand, meta.cell(STRUCTURE), Locations.JDK_OBJECT, false);
      Cell cell = meta.cell(index);
      check(strand, cell, Locations.JDK_OBJECT, write);
      if (write) {
        conflict(cell, meta.cell(ALL_ELEMENTS).unorderedReader(strand), Locations.JDK_OBJECT);
      }
    }
  }

  /** Makes calls on {@code view} count as calls on {@code collection}. */
  void alias(Object view, Object collection) {
    Meta backing = unsafeMeta(collection);
    if (backing != null && view != backing.object) {
      execution.heap.meta(view).backing = backing;
    }
  }

  void volatileAccess(Strand strand, Object object, int field, boolean read, boolean write) {
    execution.point(strand, object, Wait.NONE, 0);
    Cell cell = execution.heap.meta(object).cell(field);
    if (read) {
      strand.acquire(cell.clock);
    }
    if (write) {
      cell.clock = strand.release(cell.clock);
    }
    execution.tell(write ? Event.VOLATILE_WRITE : Event.VOLATILE_READ, cell, null);
  }

  private @Nullable Meta unsafeMeta(Object object) {
    if (object instanceof Managed) {
      return null;
    }
    return switch (UnsafeObjects.kindOf(object)) {
      case UNSAFE -> execution.heap.meta(object);
      case MAYBE_VIEW -> execution.heap.meta(object).backing;
      case SAFE -> null;
    };
  }

  /** A writer may come between any two of these reads, so each is a switch point. */
  private void readOptimistically(Strand strand, OptimisticReads reads, Cell cell, int location) {
    if (((knownWritten | racy) & Locations.bit(location)) != 0) {
      execution.point(strand, strand, Wait.NONE, 0);
    }
    reads.read(strand, cell, location);
  }

  /** Whether the access needs a check. One that is known to race is a switch point first. */
  private boolean begins(Strand strand, int location) {
    if (execution.strandCount == 1 || strand.initialising > 0) {
      return false;
    }
    if ((racy & Locations.bit(location)) != 0) {
      execution.point(strand, strand, Wait.NONE, 0);
    }
    return true;
  }

  private void check(Strand strand, Cell cell, int location, boolean write) {
    long bit = Locations.bit(location);
    execution.tell(write ? Event.WRITE : Event.READ, cell, null);
    conflict(cell, cell.unorderedWriter(strand), location);
    if (write) {
      conflict(cell, cell.unorderedReader(strand), location);
      cell.write(strand);
      execution.outcome.written |= bit;
    } else {
      cell.read(strand);
    }
    if (write || (knownWritten & bit) != 0) {
      strand.dirty = true;
      if (execution.hashing) {
        addToFootprint(strand, cell, write);
      }
    }
  }

  private void addToFootprint(Strand strand, Cell cell, boolean write) {
    int id = execution.footprintId;
    if (cell.writtenIn != id && (write || cell.readIn != id)) {
      strand.footprint.add(cell, write);
      if (write) {
        cell.writtenIn = id;
      } else {
        cell.readIn = id;
      }
    }
  }

  void conflict(Cell cell, int other, int location) {
    if (other != Cell.NOBODY) {
      execution.outcome.raced |= Locations.bit(location);
      execution.fail(Rule.RACE_FREE, new Fault.Race(cell, execution.strands[other]));
    }
  }
}
