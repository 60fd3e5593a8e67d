package synclab.harness.kernel;

/**
 * Which plain accesses affect where a run may switch. A schedule means something only at its grain.
 *
 * @param racy the {@link Locations} known to race: each access to them is a switch point
 * @param written those known to be written while threads run: reading any other cannot race
 */
public record Grain(long racy, long written) {
  public static final Grain COARSE = new Grain(0, 0);

  /** Switches before every operation, releases too: what the reductions are tested against. */
  public static final Grain UNREDUCED = new Grain(0, -1);
}
