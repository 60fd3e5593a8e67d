package synclab.harness.model.concurrent;

import java.util.concurrent.TimeUnit;
import synclab.harness.kernel.Sync;

/** The life of an executor: it runs, is shut down, and terminates once its threads have left. */
public abstract class Pool extends AbstractExecutorServiceModel {
  boolean shutDown;
  boolean ended;

  Pool() {}

  @Override
  public boolean isShutdown() {
    look();
    return shutDown;
  }

  @Override
  public boolean isTerminated() {
    look();
    return ended;
  }

  public boolean isTerminating() {
    look();
    return shutDown && !ended;
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return awaitEnd(Waits.TIMED, unit.toNanos(timeout));
  }

  @Override
  final void awaitEnd() throws InterruptedException {
    awaitEnd(Waits.UNTIMED, 0);
  }

  final void look() {
    Sync.read(this);
    Sync.describe(this, "looks at {}");
  }

  final void beginShutdown() {
    Sync.update(this);
    Sync.describe(this, "shuts {} down");
    shutDown = true;
  }

  private boolean awaitEnd(int flags, long nanos) throws InterruptedException {
    if (Waits.until(this, Waits.unlessReady(() -> ended), flags, nanos)) {
      Sync.acquire(this);
      Sync.describe(this, "sees {} terminate");
    }
    return ended;
  }
}
