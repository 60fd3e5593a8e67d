package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableScheduledFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import synclab.harness.kernel.Sync;

/**
 * {@link java.util.concurrent.ScheduledThreadPoolExecutor}. Tasks start in the order of their
 * delays, each at any moment. A fixed rate counts as a fixed delay.
 */
public class ScheduledThreadPoolExecutorModel extends ThreadPoolExecutorModel
    implements ScheduledExecutorService {
  private static final long KEEP_ALIVE_MILLIS = 10;

  private boolean delayedOutliveShutdown = true;
  private boolean periodicOutliveShutdown;
  private boolean removesCancelled;

  public ScheduledThreadPoolExecutorModel(int core) {
    this(core, new PoolThreads(false));
  }

  public ScheduledThreadPoolExecutorModel(int core, ThreadFactoryModel factory) {
    this(core, factory, new AbortPolicy());
  }

  public ScheduledThreadPoolExecutorModel(int core, RejectedExecutionHandlerModel handler) {
    this(core, new PoolThreads(false), handler);
  }

  public ScheduledThreadPoolExecutorModel(
      int core, ThreadFactoryModel factory, RejectedExecutionHandlerModel handler) {
    super(
        core,
        Integer.MAX_VALUE,
        KEEP_ALIVE_MILLIS,
        TimeUnit.MILLISECONDS,
        new Schedule(),
        factory,
        handler);
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return schedule(ExecutorsModel.callable(task), delay, unit);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return enter(new Task<>(task, unit.toNanos(delay), 0));
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long delay, long period, TimeUnit unit) {
    return scheduleWithFixedDelay(task, delay, period, unit);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long delay, long period, TimeUnit unit) {
    Task<?> periodic =
        new Task<>(ExecutorsModel.callable(task), unit.toNanos(delay), unit.toNanos(period));
    require(period > 0);
    return enter(periodic);
  }

  @Override
  public void execute(Runnable task) {
    Future<?> unused = submit(task);
  }

  @Override
  public Future<?> submit(Runnable task) {
    return schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  @Override
  public <T> Future<T> submit(Runnable task, T result) {
    return submit(ExecutorsModel.callable(task, result));
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return schedule(task, 0, TimeUnit.NANOSECONDS);
  }

  public void setRemoveOnCancelPolicy(boolean value) {
    removesCancelled = value;
  }

  public boolean getRemoveOnCancelPolicy() {
    return removesCancelled;
  }

  public void setExecuteExistingDelayedTasksAfterShutdownPolicy(boolean value) {
    delayedOutliveShutdown = value;
  }

  public boolean getExecuteExistingDelayedTasksAfterShutdownPolicy() {
    return delayedOutliveShutdown;
  }

  public void setContinueExistingPeriodicTasksAfterShutdownPolicy(boolean value) {
    periodicOutliveShutdown = value;
  }

  public boolean getContinueExistingPeriodicTasksAfterShutdownPolicy() {
    return periodicOutliveShutdown;
  }

  @Override
  final void onShutdown() {
    List<Runnable> waiting = new ArrayList<>(queue);
    for (int i = 0; i < waiting.size(); i++) {
      Task<?> task = (Task<?>) waiting.get(i);
      if ((!task.mayRun() || task.isCancelled()) && queue.remove(task)) {
        task.cancel(false);
      }
    }
  }

  private <V> Task<V> enter(Task<V> task) {
    Waits.step(this);
    Sync.describe(this, "hands a task to {}");
    if (shutDown) {
      reject(task);
    } else {
      task.enqueue();
    }
    return task;
  }

  final class Task<V> extends FutureTaskModel<V> implements RunnableScheduledFuture<V> {
    private final long period;
    long left;

    Task(Callable<V> task, long delay, long period) {
      super(task);
      this.period = period;
      left = Math.max(0, delay);
    }

    @Override
    public boolean isPeriodic() {
      return period > 0;
    }

    @Override
    public long getDelay(TimeUnit unit) {
      return unit.convert(left, TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(left, other.getDelay(TimeUnit.NANOSECONDS));
    }

    @Override
    public boolean cancel(boolean interrupt) {
      boolean cancelled = super.cancel(interrupt);
      if (cancelled && removesCancelled) {
        remove(this);
      }
      return cancelled;
    }

    @Override
    public void run() {
      if (!mayRun()) {
        cancel(false);
      } else if (!isPeriodic()) {
        super.run();
      } else if (runAndReset()) {
        left = period;
        enqueue();
      }
    }

    private boolean mayRun() {
      return !shutDown
          || (!workers.stopped
              && (isPeriodic() ? periodicOutliveShutdown : delayedOutliveShutdown || left == 0));
    }

    private void enqueue() {
      queue.add(this);
      if ((ended || !mayRun()) && remove(this)) {
        cancel(false);
      } else {
        workers.add(null, Math.max(1, workers.core));
      }
    }
  }
}
