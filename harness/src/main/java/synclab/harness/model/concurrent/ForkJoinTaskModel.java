package synclab.harness.model.concurrent;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.ForkJoinTask}. A forked task runs on a daemon thread of its own. */
public abstract class ForkJoinTaskModel<V> extends Managed implements Future<V> {
  final FutureTaskModel<V> future = new FutureTaskModel<>(this::result);

  ForkJoinTaskModel() {}

  /** Does the work. */
  abstract @Nullable V result() throws Exception;

  public static ForkJoinTaskModel<?> adapt(Runnable task) {
    return adapt(ExecutorsModel.callable(task));
  }

  public static <T> ForkJoinTaskModel<T> adapt(Runnable task, T result) {
    return adapt(ExecutorsModel.callable(task, result));
  }

  public static <T> ForkJoinTaskModel<T> adapt(Callable<? extends T> task) {
    Objects.requireNonNull(task);
    return new ForkJoinTaskModel<>() {
      @Override
      T result() throws Exception {
        return task.call();
      }
    };
  }

  public static void invokeAll(ForkJoinTaskModel<?> first, ForkJoinTaskModel<?> second) {
    invokeAll(List.of(first, second));
  }

  public static void invokeAll(ForkJoinTaskModel<?>... tasks) {
    invokeAll(List.of(tasks));
  }

  public static <T extends ForkJoinTaskModel<?>> Collection<T> invokeAll(Collection<T> tasks) {
    List<T> all = SharedCollection.copyOf(tasks);
    for (int i = 1; i < all.size(); i++) {
      ForkJoinPoolModel.runInCommonPool(all.get(i).future);
    }
    for (int i = 0; i < all.size(); i++) {
      Object unused = i == 0 ? all.get(i).invoke() : all.get(i).join();
    }
    return tasks;
  }

  public final ForkJoinTaskModel<V> fork() {
    ForkJoinPoolModel.runInCommonPool(future);
    return this;
  }

  public final @Nullable V invoke() {
    future.run();
    return join();
  }

  public final @Nullable V join() {
    Sync.block(future, future.end(), 0, 0);
    try {
      return future.report();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new RuntimeException(e.getCause());
    }
  }

  @Override
  public boolean cancel(boolean interrupt) {
    return future.cancel(false);
  }

  @Override
  public final boolean isCancelled() {
    return future.isCancelled();
  }

  @Override
  public final boolean isDone() {
    return future.isDone();
  }

  @Override
  public final @Nullable V get() throws InterruptedException, ExecutionException {
    return future.get();
  }

  @Override
  public final @Nullable V get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return future.get(timeout, unit);
  }
}
