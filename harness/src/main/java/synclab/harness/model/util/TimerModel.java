package synclab.harness.model.util;

import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.model.concurrent.PoolThreads;
import synclab.harness.model.concurrent.ScheduledThreadPoolExecutorModel;

/** {@link java.util.Timer}: a scheduled executor with one thread, which an exception ends. */
public class TimerModel extends Managed {
  private final Runner runner;

  public TimerModel() {
    this(false);
  }

  public TimerModel(String name) {
    this(name, false);
  }

  public TimerModel(String name, boolean daemon) {
    this(daemon);
    Objects.requireNonNull(name);
  }

  public TimerModel(boolean daemon) {
    runner = new Runner(daemon);
    runner.prestartCoreThread();
  }

  public void schedule(TimerTaskModel task, long delay) {
    enter(task, delay, 0);
  }

  public void schedule(TimerTaskModel task, long delay, long period) {
    if (period <= 0) {
      throw new IllegalArgumentException("Non-positive period.");
    }
    enter(task, delay, period);
  }

  public void scheduleAtFixedRate(TimerTaskModel task, long delay, long period) {
    schedule(task, delay, period);
  }

  public void cancel() {
    runner.cancelled = true;
    runner.shutdown();
  }

  public int purge() {
    return 0;
  }

  private void enter(TimerTaskModel task, long delay, long period) {
    if (delay < 0) {
      throw new IllegalArgumentException("Negative delay.");
    }
    Sync.update(task);
    Sync.describe(task, "");
    if (task.scheduled || task.over) {
      throw new IllegalStateException("Task already scheduled or cancelled");
    }
    task.scheduled = true;
    try {
      runner.plan(task, delay, period);
    } catch (RejectedExecutionException e) {
      throw new IllegalStateException("Timer already cancelled.", e);
    }
  }

  private static final class Runner extends ScheduledThreadPoolExecutorModel {
    boolean cancelled;
    private @Nullable Throwable failure;

    Runner(boolean daemon) {
      super(1, new PoolThreads(daemon));
      setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    void plan(TimerTaskModel task, long delay, long period) {
      Future<?> unused = schedule(() -> fire(task, period), delay, TimeUnit.MILLISECONDS);
    }

    private void fire(TimerTaskModel task, long period) {
      Sync.update(task);
      Sync.describe(task, "");
      if (task.over || cancelled) {
        return;
      }
      task.over = period == 0;
      try {
        task.run();
      } catch (RuntimeException | Error thrown) {
        failure = thrown;
        return;
      }
      if (!task.over) {
        plan(task, period, period);
      }
    }

    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable thrown) {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException unchecked) {
        throw unchecked;
      }
    }
  }
}
