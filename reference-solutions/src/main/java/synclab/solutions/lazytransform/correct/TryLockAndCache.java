package synclab.solutions.lazytransform.correct;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;

/**
 * The newest source waits in {@code pending} until a reader takes it out. One reader at a time may
 * do so, which keeps the writes to {@code cached} in the order of their sources. A reader that
 * finds another at work returns what is cached.
 */
public final class TryLockAndCache {
  private final IntUnaryOperator transform;
  private final AtomicReference<Integer> pending = new AtomicReference<>();
  private final AtomicBoolean transforming = new AtomicBoolean();
  private volatile Integer cached; // Written only by the reader that set transforming.

  public TryLockAndCache(IntUnaryOperator transform) {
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
