package synclab.harness.model.util;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/**
 * {@link Random}. A seeded one is the JDK's, and its seed is part of the state. An unseeded one has
 * no state: the search tries every value of a small range, and samples a large one.
 */
public class RandomModel extends Random {
  private static final long serialVersionUID = 1;

  /** The largest range of which every value is tried. */
  static final int SMALL = 4;

  private boolean seeded;

  public RandomModel() {
    super(0);
    seeded = false;
  }

  public RandomModel(long seed) {
    super(seed);
    seeded = true;
  }

  /** A number below a positive bound, from no seed. */
  static int below(int bound) {
    return bound <= SMALL ? Sync.choose(bound) : Math.floorMod(Sync.random(), bound);
  }

  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  @Override
  public void setSeed(long seed) {
    super.setSeed(seed);
    seeded = true;
  }

  @Override
  protected int next(int bits) {
    return seeded ? super.next(bits) : (int) (Sync.random() >>> (Long.SIZE - bits));
  }

  @Override
  public int nextInt(int bound) {
    return seeded || bound <= 0 ? super.nextInt(bound) : below(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return seeded || origin >= bound || bound - origin <= 0
        ? super.nextInt(origin, bound)
        : origin + below(bound - origin);
  }

  @Override
  public boolean nextBoolean() {
    return seeded ? super.nextBoolean() : below(2) == 1;
  }

  @Override
  public long nextLong() {
    return seeded ? super.nextLong() : Sync.random();
  }

  @Override
  public double nextDouble() {
    return seeded ? super.nextDouble() : (Sync.random() >>> 11) * 0x1.0p-53;
  }

  @Override
  public int hashCode() {
    return Sync.identityHash(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
