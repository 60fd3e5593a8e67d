package synclab.harness.model.concurrent;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import synclab.harness.model.lang.RuntimeCalls;

/**
 * {@link java.util.concurrent.ForkJoinPool}. Each task gets a daemon thread, as if the pool always
 * made up for a blocked worker. The common pool has no state.
 */
public class ForkJoinPoolModel extends ThreadPerTask {
  private final int parallelism;
  private boolean common;

  public ForkJoinPoolModel() {
    this(RuntimeCalls.PROCESSORS);
  }

  public ForkJoinPoolModel(int parallelism) {
    super(new PoolThreads(true));
    ThreadPoolExecutorModel.require(parallelism > 0);
    this.parallelism = parallelism;
  }

  public static ForkJoinPoolModel commonPool() {
    ForkJoinPoolModel pool = new ForkJoinPoolModel(getCommonPoolParallelism());
    pool.common = true;
    return pool;
  }

  public static int getCommonPoolParallelism() {
    return RuntimeCalls.PROCESSORS - 1;
  }

  static void runInCommonPool(Runnable task) {
    new PoolThreads(true).newThread(Objects.requireNonNull(task)).start();
  }

  public int getParallelism() {
    return parallelism;
  }

  @Override
  public void execute(Runnable task) {
    if (common) {
      runInCommonPool(task);
    } else {
      super.execute(task);
    }
  }

  public void execute(ForkJoinTaskModel<?> task) {
    execute(task.future);
  }

  public <T> ForkJoinTaskModel<T> submit(ForkJoinTaskModel<T> task) {
    execute(task);
    return task;
  }

  @Override
  public ForkJoinTaskModel<?> submit(Runnable task) {
    return submit(ForkJoinTaskModel.adapt(task));
  }

  @Override
  public <T> ForkJoinTaskModel<T> submit(Runnable task, T result) {
    return submit(ForkJoinTaskModel.adapt(task, result));
  }

  @Override
  public <T> ForkJoinTaskModel<T> submit(Callable<T> task) {
    return submit(ForkJoinTaskModel.adapt(task));
  }

  public <T> @Nullable T invoke(ForkJoinTaskModel<T> task) {
    return submit(task).join();
  }

  @Override
  public void shutdown() {
    if (!common) {
      super.shutdown();
    }
  }

  @Override
  public void close() {
    if (!common) {
      super.close();
    }
  }
}
