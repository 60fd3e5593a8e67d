package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/** One field or element of one object: its last write, and the reads since, as in FastTrack. */
public final class Cell {
  static final int NOBODY = -1;

  final Meta owner;
  final int key;
  final @Nullable Cell next;

  /** For a volatile field, what reading it makes visible. */
  int[] clock = Clocks.ZERO;

  /** The footprint that holds this cell as read, and as written. */
  int readIn = -1;

  int writtenIn = -1;

  private int writer;
  private int writeTime;
  private int reader;
  private int readTime;

  /** Each strand's last read, once two reads are unordered. */
  private int[] readTimes = Clocks.ZERO;

  Cell(Meta owner, int key, @Nullable Cell next) {
    this.owner = owner;
    this.key = key;
    this.next = next;
  }

  public Object object() {
    return owner.object;
  }

  /** The field's number or the element's index; negative for a collection as a whole. */
  public int key() {
    return key;
  }

  /** A strand whose write does not happen before now, or {@link #NOBODY}. */
  int unorderedWriter(Strand strand) {
    return writeTime > Clocks.get(strand.clock, writer) ? writer : NOBODY;
  }

  /** A strand whose read does not happen before now, or {@link #NOBODY}. */
  int unorderedReader(Strand strand) {
    for (int other = 0; other < readTimes.length; other++) {
      if (readTimes[other] > Clocks.get(strand.clock, other)) {
        return other;
      }
    }
    return readTime > Clocks.get(strand.clock, reader) ? reader : NOBODY;
  }

  void read(Strand strand) {
    if (readTime > Clocks.get(strand.clock, reader)) {
      if (reader >= readTimes.length) {
        readTimes = Clocks.withRoomFor(readTimes, reader);
      }
      readTimes[reader] = readTime;
    }
    reader = strand.index;
    readTime = strand.time();
  }

  void write(Strand strand) {
    writer = strand.index;
    writeTime = strand.time();
    readTime = 0;
    readTimes = Clocks.ZERO;
  }
}
