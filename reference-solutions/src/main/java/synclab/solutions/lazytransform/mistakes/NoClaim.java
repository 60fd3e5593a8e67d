package synclab.solutions.lazytransform.mistakes;

import java.util.function.IntUnaryOperator;

/**
 * Nothing records that a transform has begun, so a second reader begins it again.
 *
 * <p>Breaks: transform-once
 */
public final class NoClaim {
  private final IntUnaryOperator transform;

  private int source;
  private long version;

  private long cachedVersion;
  private Integer cached;

  public NoClaim(IntUnaryOperator transform) {
    this.transform = transform;
  }

  public synchronized void setSource(int source) {
    this.source = source;
    version++;
  }

  public Integer getTransformed() {
    int input;
    long mine;
    synchronized (this) {
      if (cachedVersion == version) {
        return cached;
      }
      input = source;
      mine = version;
    }
    int result = transform.applyAsInt(input);
    synchronized (this) {
      if (mine > cachedVersion) {
        cachedVersion = mine;
        cached = result;
      }
      return cached;
    }
  }
}
