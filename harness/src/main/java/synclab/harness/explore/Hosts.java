package synclab.harness.explore;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import synclab.harness.kernel.Host;

/** A pool of the threads on which rewritten code can run. */
final class Hosts implements AutoCloseable {
  private final ExecutorService pool;

  Hosts(int threads) {
    pool = Executors.newFixedThreadPool(Math.max(1, threads), Host::new);
  }

  <T> Future<T> submit(Callable<T> task) {
    return pool.submit(task);
  }

  /** The task's result, or what it threw. */
  static <T> T join(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause());
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
