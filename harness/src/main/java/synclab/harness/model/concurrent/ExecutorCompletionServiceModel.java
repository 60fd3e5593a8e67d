package synclab.harness.model.concurrent;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/** {@link java.util.concurrent.ExecutorCompletionService}. */
public class ExecutorCompletionServiceModel<V> extends Managed implements CompletionService<V> {
  private final Executor executor;
  private final BlockingQueue<Future<V>> completed;

  public ExecutorCompletionServiceModel(Executor executor) {
    this(executor, new LinkedBlockingQueueModel<>());
  }

  public ExecutorCompletionServiceModel(Executor executor, BlockingQueue<Future<V>> completed) {
    this.executor = Objects.requireNonNull(executor);
    this.completed = Objects.requireNonNull(completed);
  }

  @Override
  public Future<V> submit(Callable<V> task) {
    FutureTaskModel<V> future =
        new FutureTaskModel<>(task) {
          @Override
          protected void done() {
            completed.add(this);
          }
        };
    executor.execute(future);
    return future;
  }

  @Override
  public Future<V> submit(Runnable task, V result) {
    return submit(ExecutorsModel.callable(task, result));
  }

  @Override
  public Future<V> take() throws InterruptedException {
    return completed.take();
  }

  @Override
  public @Nullable Future<V> poll() {
    return completed.poll();
  }

  @Override
  public @Nullable Future<V> poll(long timeout, TimeUnit unit) throws InterruptedException {
    return completed.poll(timeout, unit);
  }
}
