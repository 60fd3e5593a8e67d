package synclab.harness.model.concurrent;

import synclab.harness.model.util.RandomModel;

/** {@link java.util.concurrent.ThreadLocalRandom}: an unseeded generator. */
public final class ThreadLocalRandomModel extends RandomModel {
  private static final long serialVersionUID = 1;

  private final boolean made;

  private ThreadLocalRandomModel() {
    made = true;
  }

  public static ThreadLocalRandomModel current() {
    return new ThreadLocalRandomModel();
  }

  /** The JDK's constructor sets a seed too, so only a later call is refused. */
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  @Override
  public void setSeed(long seed) {
    if (made) {
      throw new UnsupportedOperationException();
    }
  }
}
