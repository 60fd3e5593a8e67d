package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.AbstractExecutorService}. */
public abstract class AbstractExecutorServiceModel extends Managed implements ExecutorService {
  public AbstractExecutorServiceModel() {}

  protected <T> RunnableFuture<T> newTaskFor(Runnable task, @Nullable T result) {
    return new FutureTaskModel<>(task, result);
  }

  protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
    return new FutureTaskModel<>(task);
  }

  @Override
  public Future<?> submit(Runnable task) {
    return launch(newTaskFor(task, null));
  }

  @Override
  public <T> Future<T> submit(Runnable task, T result) {
    return launch(newTaskFor(task, result));
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return launch(newTaskFor(task));
  }

  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
      throws InterruptedException {
    return all(tasks, false, 0);
  }

  @Override
  public <T> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException {
    return all(tasks, true, unit.toNanos(timeout));
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    try {
      return any(tasks, false, 0);
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return any(tasks, true, unit.toNanos(timeout));
  }

  /** From JDK 19 on, this is the method of {@link ExecutorService}. */
  public void close() {
    shutdown();
    boolean interrupted = false;
    while (true) {
      try {
        awaitEnd();
        break;
      } catch (InterruptedException e) {
        interrupted = true;
        shutdownNow();
      }
    }
    if (interrupted) {
      Sync.self().setInterrupted(true);
    }
  }

  /** Waits for termination, with no timeout. */
  void awaitEnd() throws InterruptedException {
    while (!awaitTermination(1, TimeUnit.DAYS)) {
      Sync.describe(this, "");
    }
  }

  private <T> Future<T> launch(RunnableFuture<T> future) {
    execute(future);
    return future;
  }

  private <T> List<Future<T>> all(
      Collection<? extends Callable<T>> tasks, boolean timed, long nanos)
      throws InterruptedException {
    List<Callable<T>> work = SharedCollection.copyOf(tasks);
    List<Future<T>> futures = new ArrayList<>();
    int ended = 0;
    try {
      for (int i = 0; i < work.size(); i++) {
        futures.add(launch(newTaskFor(work.get(i))));
      }
      while (ended < futures.size() && ends(futures.get(ended), timed, nanos)) {
        ended++;
      }
      return futures;
    } finally {
      cancelFrom(ended, futures);
    }
  }

  private static boolean ends(Future<?> future, boolean timed, long nanos)
      throws InterruptedException {
    try {
      Object unused = timed ? future.get(nanos, TimeUnit.NANOSECONDS) : future.get();
      return true;
    } catch (ExecutionException | CancellationException e) {
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private <T> T any(Collection<? extends Callable<T>> tasks, boolean timed, long nanos)
      throws InterruptedException, ExecutionException, TimeoutException {
    List<Callable<T>> work = SharedCollection.copyOf(tasks);
    if (work.isEmpty()) {
      throw new IllegalArgumentException();
    }
    ExecutorCompletionServiceModel<T> service = new ExecutorCompletionServiceModel<>(this);
    List<Future<T>> futures = new ArrayList<>();
    try {
      for (int i = 0; i < work.size(); i++) {
        futures.add(service.submit(work.get(i)));
      }
      for (int left = futures.size() - 1; ; left--) {
        Future<T> next = timed ? service.poll(nanos, TimeUnit.NANOSECONDS) : service.take();
        if (next == null) {
          throw new TimeoutException();
        }
        try {
          return next.get();
        } catch (ExecutionException e) {
          if (left == 0) {
            throw e;
          }
        }
      }
    } finally {
      cancelFrom(0, futures);
    }
  }

  private static <T> void cancelFrom(int first, List<Future<T>> futures) {
    for (int i = first; i < futures.size(); i++) {
      futures.get(i).cancel(true);
    }
  }
}
