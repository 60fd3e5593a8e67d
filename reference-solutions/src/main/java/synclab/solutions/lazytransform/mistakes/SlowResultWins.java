package synclab.solutions.lazytransform.mistakes;

import java.util.function.IntUnaryOperator;

/**
 * Whichever transform ends last is cached, even if its source is the older one.
 *
 * <p>Breaks: never-older
 */
public final class SlowResultWins {
  private final IntUnaryOperator transform;

  private int source;
  private long version;
  private long claimedVersion;

  private Integer cached;

  public SlowResultWins(IntUnaryOperator transform) {
    this.transform = transform;
  }

  public synchronized void setSource(int source) {
    this.source = source;
    version++;
  }

  public Integer getTransformed() {
    int input;

    synchronized (this) {
      if (claimedVersion == version) {
        return cached;
      }
      input = source;
      claimedVersion = version;
    }
    int result = transform.applyAsInt(input);
    synchronized (this) {
      cached = result;
      return cached;
    }
  }
}
