package synclab.harness.model.locks;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;
import synclab.harness.model.lang.ThreadModel;

/**
 * {@link java.util.concurrent.locks.LockSupport}. An unpark happens before the park that it ends.
 */
public final class LockSupportModel {
  private LockSupportModel() {}

  public static void unpark(@Nullable ThreadModel thread) {
    if (thread != null) {
      Sync.write(thread);
      Sync.describe(thread, "unparks {}");
      thread.permit = true;
    }
  }

  public static void park() {
    parkFor(0, 0);
  }

  public static void park(@Nullable Object blocker) {
    park();
  }

  public static void parkNanos(long nanos) {
    if (nanos > 0) {
      parkFor(Sync.TIMED, nanos);
    }
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkUntil(long deadline) {
    parkFor(Sync.TIMED, TimeUnit.SECONDS.toNanos(1));
  }

  public static void parkUntil(@Nullable Object blocker, long deadline) {
    parkUntil(deadline);
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  private static void parkFor(int flags, long nanos) {
    ThreadModel self = ThreadModel.currentThread();
    Sync.block(self, () -> self.permit, flags | Sync.INTERRUPTIBLE | Sync.SPURIOUS, nanos);
    if (self.permit) {
      self.permit = false;
      Sync.acquire(self);
      Sync.describe(self, "returns from park");
    }
  }
}
