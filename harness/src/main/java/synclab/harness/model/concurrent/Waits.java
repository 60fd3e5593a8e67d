package synclab.harness.model.concurrent;

import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/** The common form of a wait that an interrupt ends with an exception. */
public final class Waits {
  /** The flags of a wait with no timeout, and with one. */
  public static final int UNTIMED = Sync.INTERRUPTIBLE;

  public static final int TIMED = Sync.INTERRUPTIBLE | Sync.TIMED;

  private Waits() {}

  /** One operation, which makes no edge; false if it timed out. */
  public static boolean until(Object subject, Wait wait, int flags, long nanos)
      throws InterruptedException {
    return succeeded(Sync.block(subject, wait, flags, nanos));
  }

  public static boolean succeeded(Wake wake) throws InterruptedException {
    if (wake == Wake.INTERRUPTED) {
      throw Sync.consumeInterrupt();
    }
    return wake == Wake.READY;
  }

  /** An operation that neither waits nor makes an edge. */
  public static void step(Object subject) {
    Sync.block(subject, Wait.NONE, 0, 0);
  }

  /** A wait that an interrupt ends only while it is not ready. */
  public static Wait unlessReady(Wait wait) {
    return new UnlessReady(wait);
  }

  private record UnlessReady(Wait condition) implements Wait {
    @Override
    public boolean ready() {
      return condition.ready();
    }

    @Override
    public boolean canGiveUp() {
      return !condition.ready();
    }
  }
}
