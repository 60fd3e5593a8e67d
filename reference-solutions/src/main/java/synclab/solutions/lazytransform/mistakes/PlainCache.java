package synclab.solutions.lazytransform.mistakes;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;

/**
 * Readers that skip the transform read the cache without any ordering.
 *
 * <p>Breaks: race-free
 */
public final class PlainCache {
  private final IntUnaryOperator transform;
  private final AtomicReference<Integer> pending = new AtomicReference<>();
  private final AtomicBoolean transforming = new AtomicBoolean();
  private Integer cached;

  public PlainCache(IntUnaryOperator transform) {
    this.transform = transform;
  }

  public void setSource(int source) {
    pending.set(source);
  }

  public Integer getTransformed() {
    if (pending.get() != null && transforming.compareAndSet(false, true)) {
      try {
        Integer source = pending.getAndSet(null);
        if (source != null) {
          cached = transform.applyAsInt(source);
        }
      } finally {
        transforming.set(false);
      }
    }
    return cached;
  }
}
