package synclab.harness.kernel;

/**
 * A summary of the plain accesses that one step made and then released, as a critical section does.
 * No state shows them, so a search has to run two steps that {@link #mayRace} back to back.
 *
 * @param lock the ordinal of the lock that the step began by taking, or -1 if it is not known
 * @param reads one bit for each location read
 * @param writes one bit for each location written
 */
public record Section(int lock, long reads, long writes) {
  /** Both at once: the same step after different picks. */
  public Section plus(Section other) {
    return new Section(lock == other.lock ? lock : -1, reads | other.reads, writes | other.writes);
  }

  public boolean mayRace(Section other) {
    return (lock < 0 || lock != other.lock)
        && ((writes & (other.reads | other.writes)) | (reads & other.writes)) != 0;
  }

  /**
   * Objects from {@code known} on were first used in this step: their ordinals mean nothing to
   * others.
   */
  static Section of(Footprint footprint, int lock, int known) {
    long reads = 0;
    long writes = 0;
    for (int i = 0; i < footprint.size(); i++) {
      Cell cell = footprint.cell(i);
      int object = cell.owner.ordinal < known ? cell.owner.ordinal : -1;
      long bit = 1L << ((object * 11 + cell.key) & 63);
      if (footprint.isWrite(i)) {
        writes |= bit;
      } else {
        reads |= bit;
      }
    }
    return new Section(lock < known ? lock : -1, reads, writes);
  }
}
