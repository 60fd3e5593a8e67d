package synclab.harness.model.concurrent;

import java.util.concurrent.TimeUnit;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;

/**
 * {@link java.util.concurrent.CountDownLatch}. It orders a count-down before an await, and nothing
 * else.
 */
public class CountDownLatchModel extends Managed {
  private int count;

  public CountDownLatchModel(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count < 0");
    }
    this.count = count;
  }

  public void await() throws InterruptedException {
    pass(Waits.UNTIMED, 0);
  }

  public boolean await(long timeout, TimeUnit unit) throws InterruptedException {
    return pass(Waits.TIMED, unit.toNanos(timeout));
  }

  public void countDown() {
    Sync.block(this, Wait.NONE, 0, 0);
    if (count > 0) {
      count--;
      Sync.release(this);
    }
    Sync.describe(this, "counts {} down to {v}", count);
  }

  public long getCount() {
    Sync.read(this);
    Sync.describe(this, "sees {} at {v}", count);
    return count;
  }

  @Override
  public String toString() {
    return "CountDownLatch[Count = " + count + "]";
  }

  private boolean pass(int flags, long nanos) throws InterruptedException {
    if (!Waits.until(this, () -> count == 0, flags, nanos)) {
      return false;
    }
    Sync.acquire(this);
    Sync.describe(this, "passes {}");
    return true;
  }
}
