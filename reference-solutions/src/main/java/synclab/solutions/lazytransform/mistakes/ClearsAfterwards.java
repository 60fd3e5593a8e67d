package synclab.solutions.lazytransform.mistakes;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;

/**
 * The pending source is cleared after the transform, which wipes out a source that was set
 * meanwhile.
 *
 * <p>Breaks: fresh
 */
public final class ClearsAfterwards {
  private final IntUnaryOperator transform;
  private final AtomicReference<Integer> pending = new AtomicReference<>();
  private final AtomicBoolean transforming = new AtomicBoolean();
  private volatile Integer cached;

  public ClearsAfterwards(IntUnaryOperator transform) {
    this.transform = transform;
  }

  public void setSource(int source) {
    pending.set(source);
  }

  public Integer getTransformed() {
    if (pending.get() != null && transforming.compareAndSet(false, true)) {
      try {
        Integer source = pending.get();
        if (source != null) {
          cached = transform.applyAsInt(source);
          pending.set(null);
        }
      } finally {
        transforming.set(false);
      }
    }
    return cached;
  }
}
