package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;

/** {@link java.util.concurrent.Exchanger}. */
public class ExchangerModel<V> extends Managed {
  private final List<Handoff<V>> waiting = new ArrayList<>(1);

  public ExchangerModel() {}

  public @Nullable V exchange(@Nullable V item) throws InterruptedException {
    try {
      return meet(item, Waits.UNTIMED, 0);
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  public @Nullable V exchange(@Nullable V item, long timeout, TimeUnit unit)
      throws InterruptedException, TimeoutException {
    return meet(item, Waits.TIMED, unit.toNanos(timeout));
  }

  private @Nullable V meet(@Nullable V item, int flags, long nanos)
      throws InterruptedException, TimeoutException {
    Waits.until(this, Wait.NONE, Waits.UNTIMED, 0);
    V got;
    if (waiting.isEmpty()) {
      Sync.describe(this, "offers {v} at {}", item);
      Handoff<V> mine = new Handoff<>(item);
      if ((flags == Waits.TIMED && nanos <= 0) || !mine.await(this, waiting, flags, nanos)) {
        throw new TimeoutException();
      }
      got = mine.item();
    } else {
      got = waiting.remove(0).match(item);
    }
    Sync.describe(this, "gets {v} in exchange at {}", got);
    return got;
  }
}
