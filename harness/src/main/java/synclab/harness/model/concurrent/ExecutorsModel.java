package synclab.harness.model.concurrent;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.model.lang.ThreadModel;

/** {@link java.util.concurrent.Executors}. */
public final class ExecutorsModel {
  private static final long CACHE_SECONDS = 60;

  private ExecutorsModel() {}

  public static ThreadFactoryModel defaultThreadFactory() {
    return new PoolThreads(false);
  }

  public static ExecutorService newFixedThreadPool(int threads) {
    return newFixedThreadPool(threads, defaultThreadFactory());
  }

  public static ExecutorService newFixedThreadPool(int threads, ThreadFactoryModel factory) {
    return new ThreadPoolExecutorModel(
        threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueueModel<>(), factory);
  }

  public static ExecutorService newSingleThreadExecutor() {
    return newSingleThreadExecutor(defaultThreadFactory());
  }

  public static ExecutorService newSingleThreadExecutor(ThreadFactoryModel factory) {
    return newFixedThreadPool(1, factory);
  }

  public static ExecutorService newCachedThreadPool() {
    return newCachedThreadPool(defaultThreadFactory());
  }

  public static ExecutorService newCachedThreadPool(ThreadFactoryModel factory) {
    return new ThreadPoolExecutorModel(
        0,
        Integer.MAX_VALUE,
        CACHE_SECONDS,
        TimeUnit.SECONDS,
        new SynchronousQueueModel<>(),
        factory);
  }

  public static ScheduledExecutorService newScheduledThreadPool(int threads) {
    return newScheduledThreadPool(threads, defaultThreadFactory());
  }

  public static ScheduledExecutorService newScheduledThreadPool(
      int threads, ThreadFactoryModel factory) {
    return new ScheduledThreadPoolExecutorModel(threads, factory);
  }

  public static ScheduledExecutorService newSingleThreadScheduledExecutor() {
    return newSingleThreadScheduledExecutor(defaultThreadFactory());
  }

  public static ScheduledExecutorService newSingleThreadScheduledExecutor(
      ThreadFactoryModel factory) {
    return newScheduledThreadPool(1, factory);
  }

  public static ExecutorService newWorkStealingPool() {
    return new ForkJoinPoolModel();
  }

  public static ExecutorService newWorkStealingPool(int parallelism) {
    return new ForkJoinPoolModel(parallelism);
  }

  public static ExecutorService newThreadPerTaskExecutor(ThreadFactoryModel factory) {
    return new ThreadPerTask(factory);
  }

  public static ExecutorService newVirtualThreadPerTaskExecutor() {
    return new ThreadPerTask(ThreadModel.ofVirtual().factory());
  }

  public static ExecutorService unconfigurableExecutorService(ExecutorService executor) {
    return Objects.requireNonNull(executor);
  }

  public static ScheduledExecutorService unconfigurableScheduledExecutorService(
      ScheduledExecutorService executor) {
    return Objects.requireNonNull(executor);
  }

  public static Callable<Object> callable(Runnable task) {
    return callable(task, null);
  }

  public static <T> Callable<T> callable(Runnable task, @Nullable T result) {
    return new Call<>(Objects.requireNonNull(task), result);
  }

  private record Call<T>(Runnable task, @Nullable T result) implements Callable<T> {
    @Override
    public @Nullable T call() {
      task.run();
      return result;
    }
  }
}
