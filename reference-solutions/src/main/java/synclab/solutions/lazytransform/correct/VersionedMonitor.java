package synclab.solutions.lazytransform.correct;

import java.util.function.IntUnaryOperator;

/**
 * A monitor that is never held during a transform. Sources are numbered, a reader claims the
 * newest, and a result is cached only if its number is the highest so far. Different sources may be
 * transformed side by side.
 */
public final class VersionedMonitor {
  private final IntUnaryOperator transform;

  // All guarded by this. cachedVersion <= claimedVersion <= version.
  private int source;
  private long version;
  private long claimedVersion;
  private long cachedVersion;
  private Integer cached;

  public VersionedMonitor(IntUnaryOperator transform) {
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
