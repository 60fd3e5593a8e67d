package synclab.solutions.lazytransform.mistakes;

import java.util.function.IntUnaryOperator;

/**
 * {@code setSource} runs the transform, whether or not anybody will ask for the result.
 *
 * <p>Breaks: on-demand
 */
public final class Eager {
  private final IntUnaryOperator transform;

  private int source;
  private long version;
  private long claimedVersion;
  private long cachedVersion;
  private Integer cached;

  public Eager(IntUnaryOperator transform) {
    this.transform = transform;
  }

  public void setSource(int source) {
    synchronized (this) {
      this.source = source;
      version++;
    }
    getTransformed();
  }

  public Integer getTransformed() {
    int input;
    long mine;
    synchronized (this) {
      if (claimedVersion == version) {
        return cached;
      }
      input = source;
      mine = version;
      claimedVersion = mine;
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
