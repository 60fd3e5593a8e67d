package synclab.harness.model.util;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import synclab.harness.kernel.Managed;

/** {@link SplittableRandom}: the JDK's if it has a seed, and otherwise as {@link RandomModel}. */
public final class SplittableRandomModel extends Managed implements RandomGenerator {
  private final RandomGenerator source;

  public SplittableRandomModel() {
    this(new RandomModel());
  }

  public SplittableRandomModel(long seed) {
    this(new SplittableRandom(seed));
  }

  private SplittableRandomModel(RandomGenerator source) {
    this.source = source;
  }

  public SplittableRandomModel split() {
    return new SplittableRandomModel(
        source instanceof SplittableRandom seeded ? seeded.split() : source);
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }

  @Override
  public int nextInt() {
    return source.nextInt();
  }

  @Override
  public int nextInt(int bound) {
    return source.nextInt(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return source.nextInt(origin, bound);
  }

  @Override
  public boolean nextBoolean() {
    return source.nextBoolean();
  }
}
