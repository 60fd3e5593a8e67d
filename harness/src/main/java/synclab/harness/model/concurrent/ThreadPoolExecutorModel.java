package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.model.lang.ThreadModel;

/**
 * {@link java.util.concurrent.ThreadPoolExecutor}. It keeps no statistics, which would only grow.
 */
public class ThreadPoolExecutorModel extends Pool {
  final BlockingQueue<Runnable> queue;

  @SuppressWarnings("this-escape")
  final Workers workers = new Workers(this);

  ThreadFactoryModel factory;
  private @Nullable RejectedExecutionHandlerModel handler;
  private boolean ending;

  public ThreadPoolExecutorModel(
      int core, int maximum, long keepAlive, TimeUnit unit, BlockingQueue<Runnable> queue) {
    this(core, maximum, keepAlive, unit, queue, new PoolThreads(false));
  }

  public ThreadPoolExecutorModel(
      int core,
      int maximum,
      long keepAlive,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      RejectedExecutionHandlerModel handler) {
    this(core, maximum, keepAlive, unit, queue, new PoolThreads(false), handler);
  }

  public ThreadPoolExecutorModel(
      int core,
      int maximum,
      long keepAlive,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      ThreadFactoryModel factory,
      RejectedExecutionHandlerModel handler) {
    this(core, maximum, keepAlive, unit, queue, factory);
    this.handler = Objects.requireNonNull(handler);
  }

  public ThreadPoolExecutorModel(
      int core,
      int maximum,
      long keepAlive,
      TimeUnit unit,
      BlockingQueue<Runnable> queue,
      ThreadFactoryModel factory) {
    require(core >= 0 && maximum > 0 && maximum >= core && keepAlive >= 0);
    this.queue = Objects.requireNonNull(queue);
    this.factory = Objects.requireNonNull(factory);
    workers.core = core;
    workers.maximum = maximum;
    workers.keepAliveNanos = unit.toNanos(keepAlive);
  }

  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task);
    Waits.step(this);
    Sync.describe(this, "hands a task to {}");
    if (workers.add(task, workers.core)) {
      return;
    }
    if (!shutDown && queue.offer(task)) {
      if (shutDown && remove(task)) {
        reject(task);
      } else {
        workers.add(null, 1);
      }
    } else if (!workers.add(task, workers.maximum)) {
      reject(task);
    }
  }

  @Override
  public void shutdown() {
    beginShutdown();
    workers.alert();
    onShutdown();
    tryTerminate();
  }

  @Override
  public List<Runnable> shutdownNow() {
    beginShutdown();
    workers.stopped = true;
    workers.alert();
    List<Runnable> left = new ArrayList<>(queue);
    left.removeIf(task -> !queue.remove(task));
    tryTerminate();
    return left;
  }

  public boolean remove(Runnable task) {
    boolean removed = queue.remove(task);
    tryTerminate();
    return removed;
  }

  public void purge() {
    queue.removeIf(task -> task instanceof Future<?> future && future.isCancelled());
    tryTerminate();
  }

  public boolean prestartCoreThread() {
    Waits.step(this);
    return !shutDown && workers.add(null, workers.core);
  }

  public int prestartAllCoreThreads() {
    int count = 0;
    while (prestartCoreThread()) {
      count++;
    }
    return count;
  }

  public BlockingQueue<Runnable> getQueue() {
    return queue;
  }

  public int getPoolSize() {
    look();
    return workers.size();
  }

  public int getActiveCount() {
    look();
    return workers.active();
  }

  public int getCorePoolSize() {
    return workers.core;
  }

  public void setCorePoolSize(int size) {
    require(size >= 0 && size <= workers.maximum);
    int waiting = queue.size();
    workers.core = size;
    workers.alert();
    while (waiting > 0 && workers.add(null, size)) {
      waiting--;
    }
  }

  public int getMaximumPoolSize() {
    return workers.maximum;
  }

  public void setMaximumPoolSize(int size) {
    require(size > 0 && size >= workers.core);
    Waits.step(this);
    workers.maximum = size;
    workers.alert();
  }

  public long getKeepAliveTime(TimeUnit unit) {
    return unit.convert(workers.keepAliveNanos, TimeUnit.NANOSECONDS);
  }

  public void setKeepAliveTime(long time, TimeUnit unit) {
    require(time > 0 || (time == 0 && !workers.coreTimesOut));
    workers.keepAliveNanos = unit.toNanos(time);
  }

  public boolean allowsCoreThreadTimeOut() {
    return workers.coreTimesOut;
  }

  public void allowCoreThreadTimeOut(boolean allowed) {
    require(!allowed || workers.keepAliveNanos > 0);
    Waits.step(this);
    workers.coreTimesOut = allowed;
    workers.alert();
  }

  public ThreadFactoryModel getThreadFactory() {
    return factory;
  }

  public void setThreadFactory(ThreadFactoryModel value) {
    factory = Objects.requireNonNull(value);
  }

  public RejectedExecutionHandlerModel getRejectedExecutionHandler() {
    return handler == null ? new AbortPolicy() : handler;
  }

  public void setRejectedExecutionHandler(RejectedExecutionHandlerModel value) {
    handler = Objects.requireNonNull(value);
  }

  protected void beforeExecute(ThreadModel thread, Runnable task) {}

  protected void afterExecute(Runnable task, @Nullable Throwable thrown) {}

  protected void terminated() {}

  void onShutdown() {}

  static void require(boolean valid) {
    if (!valid) {
      throw new IllegalArgumentException();
    }
  }

  final void reject(Runnable task) {
    getRejectedExecutionHandler().rejectedExecution(task, this);
  }

  final void tryTerminate() {
    if (!shutDown || ending || !(workers.stopped || queue.isEmpty())) {
      return;
    }
    if (workers.size() > 0) {
      workers.alert();
    } else if (!ending) {
      ending = true;
      Sync.acquire(this);
      try {
        terminated();
      } finally {
        Sync.release(this);
        ended = true;
      }
    }
  }

  /** Throws. */
  public static class AbortPolicy extends Managed implements RejectedExecutionHandlerModel {
    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutorModel executor) {
      throw new RejectedExecutionException("the executor is full or shut down");
    }
  }

  /** Runs the task on the calling thread. */
  public static class CallerRunsPolicy extends Managed implements RejectedExecutionHandlerModel {
    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutorModel executor) {
      if (!executor.isShutdown()) {
        task.run();
      }
    }
  }

  /** Drops the task. */
  public static class DiscardPolicy extends Managed implements RejectedExecutionHandlerModel {
    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutorModel executor) {}
  }

  /** Drops the task that has waited longest. */
  public static class DiscardOldestPolicy extends Managed implements RejectedExecutionHandlerModel {
    @Override
    public void rejectedExecution(Runnable task, ThreadPoolExecutorModel executor) {
      if (!executor.isShutdown()) {
        executor.getQueue().poll();
        executor.execute(task);
      }
    }
  }
}
