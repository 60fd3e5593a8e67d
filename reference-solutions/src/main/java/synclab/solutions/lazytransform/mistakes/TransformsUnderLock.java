package synclab.solutions.lazytransform.mistakes;

import java.util.function.IntUnaryOperator;

/**
 * The transform runs inside the monitor, so every other call waits for it.
 *
 * <p>Breaks: nobody-waits
 */
public final class TransformsUnderLock {
  private final IntUnaryOperator transform;
  private Integer pending;
  private Integer cached;

  public TransformsUnderLock(IntUnaryOperator transform) {
    this.transform = transform;
  }

  public synchronized void setSource(int source) {
    pending = source;
  }

  public synchronized Integer getTransformed() {
    if (pending != null) {
      cached = transform.applyAsInt(pending);
      pending = null;
    }
    return cached;
  }
}
