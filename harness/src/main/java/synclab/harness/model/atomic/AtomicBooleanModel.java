package synclab.harness.model.atomic;

import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.atomic.AtomicBoolean}. */
public class AtomicBooleanModel extends Managed {
  private boolean value;

  public AtomicBooleanModel() {}

  public AtomicBooleanModel(boolean value) {
    this.value = value;
  }

  public final boolean get() {
    Sync.read(this);
    Sync.describe(this, "reads {}: {v}", value);
    return value;
  }

  public final void set(boolean next) {
    Sync.write(this);
    store(next);
  }

  public final boolean getAndSet(boolean next) {
    Sync.update(this);
    boolean old = value;
    store(next);
    return old;
  }

  public final boolean compareAndSet(boolean expected, boolean next) {
    return compareAndExchange(expected, next) == expected;
  }

  public final boolean compareAndExchange(boolean expected, boolean next) {
    Sync.read(this);
    boolean old = value;
    if (old == expected) {
      Sync.release(this);
      store(next);
    } else {
      Sync.describe(this, "fails to swap {}: it holds {v}", old);
    }
    return old;
  }

  public final boolean getPlain() {
    return get();
  }

  public final boolean getOpaque() {
    return get();
  }

  public final boolean getAcquire() {
    return get();
  }

  public final void lazySet(boolean next) {
    set(next);
  }

  public final void setPlain(boolean next) {
    set(next);
  }

  public final void setOpaque(boolean next) {
    set(next);
  }

  public final void setRelease(boolean next) {
    set(next);
  }

  public boolean weakCompareAndSet(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public boolean weakCompareAndSetPlain(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetVolatile(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetAcquire(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean weakCompareAndSetRelease(boolean expected, boolean next) {
    return compareAndSet(expected, next);
  }

  public final boolean compareAndExchangeAcquire(boolean expected, boolean next) {
    return compareAndExchange(expected, next);
  }

  public final boolean compareAndExchangeRelease(boolean expected, boolean next) {
    return compareAndExchange(expected, next);
  }

  @Override
  public String toString() {
    return String.valueOf(get());
  }

  private void store(boolean next) {
    value = next;
    Sync.describe(this, "sets {} to {v}", next);
  }
}
