package synclab.harness.model.concurrent;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.model.lang.ThreadModel;

/** {@link java.util.concurrent.FutureTask}. */
public class FutureTaskModel<V> extends Managed implements RunnableFuture<V> {
  /** Null once the task is done. */
  private @Nullable Callable<V> callable;

  private @Nullable ThreadModel runner;
  private @Nullable V value;
  private @Nullable Throwable failure;
  private boolean cancelled;

  public FutureTaskModel(Callable<V> callable) {
    this.callable = Objects.requireNonNull(callable);
  }

  public FutureTaskModel(Runnable task, @Nullable V result) {
    this(ExecutorsModel.callable(task, result));
  }

  @Override
  public void run() {
    execute(true);
  }

  protected boolean runAndReset() {
    execute(false);
    return callable != null;
  }

  protected void set(@Nullable V result) {
    finish(result, null);
  }

  protected void setException(Throwable thrown) {
    finish(null, thrown);
  }

  protected void done() {}

  @Override
  public boolean cancel(boolean interrupt) {
    Sync.update(this);
    if (callable == null) {
      Sync.describe(this, "is too late to cancel {}");
      return false;
    }
    Sync.describe(this, "cancels {}");
    callable = null;
    cancelled = true;
    if (interrupt && runner != null) {
      ThreadModel.interruptAtOnce(runner);
    }
    done();
    return true;
  }

  @Override
  public boolean isCancelled() {
    look();
    return cancelled;
  }

  @Override
  public boolean isDone() {
    look();
    return callable == null;
  }

  @Override
  public @Nullable V get() throws InterruptedException, ExecutionException {
    Waits.until(this, end(), Waits.UNTIMED, 0);
    return report();
  }

  @Override
  public @Nullable V get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    if (!Waits.until(this, end(), Waits.TIMED, unit.toNanos(timeout))) {
      throw new TimeoutException();
    }
    return report();
  }

  final Wait end() {
    return Waits.unlessReady(() -> callable == null);
  }

  /** The outcome of a task that is done. */
  final @Nullable V report() throws ExecutionException {
    Sync.acquire(this);
    Sync.describe(this, "gets the result of {}");
    if (cancelled) {
      throw new CancellationException();
    }
    if (failure != null) {
      throw new ExecutionException(failure);
    }
    return value;
  }

  private void look() {
    Sync.read(this);
    Sync.describe(this, callable == null ? "finds {} done" : "finds {} not done");
  }

  private void execute(boolean keepResult) {
    Waits.step(this);
    Sync.describe(this, "");
    Callable<V> task = callable;
    if (task == null || runner != null) {
      return;
    }
    runner = ThreadModel.currentThread();
    try {
      V result;
      try {
        result = task.call();
      } catch (Throwable thrown) {
        setException(thrown);
        return;
      }
      if (keepResult) {
        set(result);
      }
    } finally {
      runner = null;
    }
  }

  private void finish(@Nullable V result, @Nullable Throwable thrown) {
    Sync.write(this);
    if (callable != null) {
      callable = null;
      value = result;
      failure = thrown;
      Sync.describe(this, thrown == null ? "completes {}" : "ends {} with an exception");
      done();
    }
  }
}
