package synclab.harness.model.concurrent;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/** {@link java.util.concurrent.CompletableFuture}. */
public class CompletableFutureModel<T> extends Stages<T> implements Future<T> {
  public CompletableFutureModel() {}

  public static <U> CompletableFutureModel<U> completedFuture(@Nullable U value) {
    CompletableFutureModel<U> future = new CompletableFutureModel<>();
    future.done = true;
    future.value = value;
    return future;
  }

  public static <U> CompletableFutureModel<U> failedFuture(Throwable thrown) {
    CompletableFutureModel<U> future = completedFuture(null);
    future.failure = Objects.requireNonNull(thrown);
    return future;
  }

  public static <U> CompletionStageModel<U> completedStage(@Nullable U value) {
    return completedFuture(value);
  }

  public static <U> CompletionStageModel<U> failedStage(Throwable thrown) {
    return failedFuture(thrown);
  }

  public static <U> CompletableFutureModel<U> supplyAsync(Supplier<U> work) {
    return supplyAsync(work, COMMON_POOL);
  }

  public static <U> CompletableFutureModel<U> supplyAsync(Supplier<U> work, Executor executor) {
    return new CompletableFutureModel<U>().completeAsync(work, executor);
  }

  public static CompletableFutureModel<Void> runAsync(Runnable work) {
    return runAsync(work, COMMON_POOL);
  }

  public static CompletableFutureModel<Void> runAsync(Runnable work, Executor executor) {
    Objects.requireNonNull(work);
    return supplyAsync(
        () -> {
          work.run();
          return null;
        },
        executor);
  }

  public static CompletableFutureModel<Void> allOf(CompletableFutureModel<?>... futures) {
    return all(List.of(futures));
  }

  public static CompletableFutureModel<Object> anyOf(CompletableFutureModel<?>... futures) {
    CompletableFutureModel<Object> any = new CompletableFutureModel<>();
    for (CompletableFutureModel<?> future : futures) {
      future.relayTo(any);
    }
    return any;
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit) {
    return delayedExecutor(delay, unit, COMMON_POOL);
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
    long nanos = unit.toNanos(delay);
    Objects.requireNonNull(executor);
    return task ->
        COMMON_POOL.execute(
            () -> {
              Sync.sleep(nanos);
              executor.execute(task);
            });
  }

  public boolean complete(@Nullable T result) {
    return settle(result, null);
  }

  public boolean completeExceptionally(Throwable thrown) {
    return settle(null, Objects.requireNonNull(thrown));
  }

  public CompletableFutureModel<T> completeAsync(Supplier<? extends T> work) {
    return completeAsync(work, COMMON_POOL);
  }

  public CompletableFutureModel<T> completeAsync(Supplier<? extends T> work, Executor executor) {
    compute(executor, Objects.requireNonNull(work));
    return this;
  }

  public CompletableFutureModel<T> orTimeout(long timeout, TimeUnit unit) {
    return onTimeout(unit.toNanos(timeout), null, new TimeoutException());
  }

  public CompletableFutureModel<T> completeOnTimeout(
      @Nullable T result, long timeout, TimeUnit unit) {
    return onTimeout(unit.toNanos(timeout), result, null);
  }

  @Override
  public boolean cancel(boolean interrupt) {
    return settle(null, new CancellationException()) || failure instanceof CancellationException;
  }

  @Override
  public boolean isDone() {
    return look();
  }

  @Override
  public boolean isCancelled() {
    return look() && failure instanceof CancellationException;
  }

  public boolean isCompletedExceptionally() {
    return look() && failure != null;
  }

  public int getNumberOfDependents() {
    return look() ? 0 : dependents.size();
  }

  @Override
  public @Nullable T get() throws InterruptedException, ExecutionException {
    Waits.until(this, end(), Waits.UNTIMED, 0);
    return reportChecked();
  }

  @Override
  public @Nullable T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    if (!Waits.until(this, end(), Waits.TIMED, unit.toNanos(timeout))) {
      throw new TimeoutException();
    }
    return reportChecked();
  }

  public @Nullable T join() {
    Sync.block(this, end(), 0, 0);
    return report();
  }

  public @Nullable T getNow(@Nullable T fallback) {
    return look() ? report() : fallback;
  }

  public CompletableFutureModel<T> copy() {
    CompletableFutureModel<T> copy = new CompletableFutureModel<>();
    relayTo(copy);
    return copy;
  }

  public CompletionStageModel<T> minimalCompletionStage() {
    return copy();
  }

  public <U> CompletableFutureModel<U> newIncompleteFuture() {
    return new CompletableFutureModel<>();
  }

  public Executor defaultExecutor() {
    return COMMON_POOL;
  }

  @Override
  public CompletableFutureModel<T> toCompletableFuture() {
    return this;
  }

  private Wait end() {
    return Waits.unlessReady(() -> done);
  }

  private boolean look() {
    Sync.read(this);
    Sync.describe(this, done ? "finds {} complete" : "finds {} incomplete");
    return done;
  }

  private void receive() {
    Sync.acquire(this);
    Sync.describe(this, "gets the result of {}");
    if (failure instanceof CancellationException cancelled) {
      throw cancelled;
    }
  }

  private @Nullable T report() {
    receive();
    if (failure != null) {
      throw wrap(failure);
    }
    return value;
  }

  private @Nullable T reportChecked() throws ExecutionException {
    receive();
    if (failure != null) {
      throw new ExecutionException(
          failure instanceof CompletionException && failure.getCause() != null
              ? failure.getCause()
              : failure);
    }
    return value;
  }

  private CompletableFutureModel<T> onTimeout(
      long nanos, @Nullable T result, @Nullable Throwable thrown) {
    COMMON_POOL.execute(
        () -> {
          if (Sync.block(this, end(), Sync.TIMED, nanos) == Wake.TIMEOUT) {
            settle(result, thrown);
          }
        });
    return this;
  }
}
