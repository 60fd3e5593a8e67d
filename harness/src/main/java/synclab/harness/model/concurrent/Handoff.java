package synclab.harness.model.concurrent;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/**
 * A thread that waits for a partner. The two exchange items, with an edge each way. It does not
 * name its thread, so alike threads stay alike.
 */
final class Handoff<E> extends Managed implements Wait {
  private @Nullable E item;
  private boolean matched;

  Handoff(@Nullable E item) {
    this.item = item;
    Sync.release(this);
  }

  /** What the waiter brought, or, once matched, what it got. */
  @Nullable E item() {
    return item;
  }

  /** The partner's side. */
  @Nullable E match(@Nullable E given) {
    E taken = item;
    item = given;
    matched = true;
    Sync.acquire(this);
    Sync.release(this);
    return taken;
  }

  /** The waiter's side: it stands in {@code line} until it is matched or gives up. */
  boolean await(Object subject, List<Handoff<E>> line, int flags, long nanos)
      throws InterruptedException {
    line.add(this);
    Wake wake = Sync.block(subject, this, flags, nanos);
    if (matched) {
      Sync.acquire(this);
    } else {
      line.remove(this);
    }
    return Waits.succeeded(wake);
  }

  @Override
  public boolean ready() {
    return matched;
  }

  @Override
  public boolean canGiveUp() {
    return !matched;
  }
}
