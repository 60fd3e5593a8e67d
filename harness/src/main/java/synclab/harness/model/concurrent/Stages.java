package synclab.harness.model.concurrent;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The methods by which one stage of a {@link CompletableFutureModel} follows another. Each plain
 * form is its asynchronous form on an executor that runs the task at once.
 */
public abstract class Stages<T> extends Promise<T> implements CompletionStageModel<T> {
  Stages() {}

  @Override
  public <U> CompletableFutureModel<U> thenApply(Function<? super T, ? extends U> function) {
    return thenApplyAsync(function, AT_ONCE);
  }

  @Override
  public <U> CompletableFutureModel<U> thenApplyAsync(Function<? super T, ? extends U> function) {
    return thenApplyAsync(function, COMMON_POOL);
  }

  @Override
  public <U> CompletableFutureModel<U> thenApplyAsync(
      Function<? super T, ? extends U> function, Executor executor) {
    Objects.requireNonNull(function);
    return then(executor, function);
  }

  @Override
  public CompletableFutureModel<Void> thenAccept(Consumer<? super T> action) {
    return thenAcceptAsync(action, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<Void> thenAcceptAsync(Consumer<? super T> action) {
    return thenAcceptAsync(action, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<Void> thenAcceptAsync(
      Consumer<? super T> action, Executor executor) {
    Objects.requireNonNull(action);
    return then(
        executor,
        value -> {
          action.accept(value);
          return null;
        });
  }

  @Override
  public CompletableFutureModel<Void> thenRun(Runnable action) {
    return thenRunAsync(action, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<Void> thenRunAsync(Runnable action) {
    return thenRunAsync(action, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<Void> thenRunAsync(Runnable action, Executor executor) {
    Objects.requireNonNull(action);
    return then(
        executor,
        value -> {
          action.run();
          return null;
        });
  }

  @Override
  public <U, V> CompletableFutureModel<V> thenCombine(
      CompletionStageModel<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function) {
    return thenCombineAsync(other, function, AT_ONCE);
  }

  @Override
  public <U, V> CompletableFutureModel<V> thenCombineAsync(
      CompletionStageModel<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function) {
    return thenCombineAsync(other, function, COMMON_POOL);
  }

  @Override
  public <U, V> CompletableFutureModel<V> thenCombineAsync(
      CompletionStageModel<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function,
      Executor executor) {
    Objects.requireNonNull(function);
    return both(executor, other, function);
  }

  @Override
  public <U> CompletableFutureModel<Void> thenAcceptBoth(
      CompletionStageModel<? extends U> other, BiConsumer<? super T, ? super U> action) {
    return thenAcceptBothAsync(other, action, AT_ONCE);
  }

  @Override
  public <U> CompletableFutureModel<Void> thenAcceptBothAsync(
      CompletionStageModel<? extends U> other, BiConsumer<? super T, ? super U> action) {
    return thenAcceptBothAsync(other, action, COMMON_POOL);
  }

  @Override
  public <U> CompletableFutureModel<Void> thenAcceptBothAsync(
      CompletionStageModel<? extends U> other,
      BiConsumer<? super T, ? super U> action,
      Executor executor) {
    Objects.requireNonNull(action);
    return both(
        executor,
        other,
        (T first, U second) -> {
          action.accept(first, second);
          return null;
        });
  }

  @Override
  public CompletableFutureModel<Void> runAfterBoth(CompletionStageModel<?> other, Runnable action) {
    return runAfterBothAsync(other, action, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<Void> runAfterBothAsync(
      CompletionStageModel<?> other, Runnable action) {
    return runAfterBothAsync(other, action, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<Void> runAfterBothAsync(
      CompletionStageModel<?> other, Runnable action, Executor executor) {
    Objects.requireNonNull(action);
    return both(
        executor,
        other,
        (T first, Object second) -> {
          action.run();
          return null;
        });
  }

  @Override
  public <U> CompletableFutureModel<U> applyToEither(
      CompletionStageModel<? extends T> other, Function<? super T, U> function) {
    return applyToEitherAsync(other, function, AT_ONCE);
  }

  @Override
  public <U> CompletableFutureModel<U> applyToEitherAsync(
      CompletionStageModel<? extends T> other, Function<? super T, U> function) {
    return applyToEitherAsync(other, function, COMMON_POOL);
  }

  @Override
  public <U> CompletableFutureModel<U> applyToEitherAsync(
      CompletionStageModel<? extends T> other, Function<? super T, U> function, Executor executor) {
    Objects.requireNonNull(function);
    return Stages.<T>either(this, other).then(executor, function);
  }

  @Override
  public CompletableFutureModel<Void> acceptEither(
      CompletionStageModel<? extends T> other, Consumer<? super T> action) {
    return acceptEitherAsync(other, action, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<Void> acceptEitherAsync(
      CompletionStageModel<? extends T> other, Consumer<? super T> action) {
    return acceptEitherAsync(other, action, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<Void> acceptEitherAsync(
      CompletionStageModel<? extends T> other, Consumer<? super T> action, Executor executor) {
    Objects.requireNonNull(action);
    return Stages.<T>either(this, other).thenAcceptAsync(action, executor);
  }

  @Override
  public CompletableFutureModel<Void> runAfterEither(
      CompletionStageModel<?> other, Runnable action) {
    return runAfterEitherAsync(other, action, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<Void> runAfterEitherAsync(
      CompletionStageModel<?> other, Runnable action) {
    return runAfterEitherAsync(other, action, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<Void> runAfterEitherAsync(
      CompletionStageModel<?> other, Runnable action, Executor executor) {
    Objects.requireNonNull(action);
    return Stages.<Object>either(this, other).thenRunAsync(action, executor);
  }

  @Override
  public <U> CompletableFutureModel<U> thenCompose(
      Function<? super T, ? extends CompletionStageModel<U>> function) {
    return thenComposeAsync(function, AT_ONCE);
  }

  @Override
  public <U> CompletableFutureModel<U> thenComposeAsync(
      Function<? super T, ? extends CompletionStageModel<U>> function) {
    return thenComposeAsync(function, COMMON_POOL);
  }

  @Override
  public <U> CompletableFutureModel<U> thenComposeAsync(
      Function<? super T, ? extends CompletionStageModel<U>> function, Executor executor) {
    Objects.requireNonNull(function);
    return flatten(then(executor, function));
  }

  @Override
  public <U> CompletableFutureModel<U> handle(
      BiFunction<? super T, Throwable, ? extends U> function) {
    return handleAsync(function, AT_ONCE);
  }

  @Override
  public <U> CompletableFutureModel<U> handleAsync(
      BiFunction<? super T, Throwable, ? extends U> function) {
    return handleAsync(function, COMMON_POOL);
  }

  @Override
  public <U> CompletableFutureModel<U> handleAsync(
      BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
    Objects.requireNonNull(function);
    return after(executor, function);
  }

  @Override
  public CompletableFutureModel<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    return whenCompleteAsync(action, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<T> whenCompleteAsync(
      BiConsumer<? super T, ? super Throwable> action) {
    return whenCompleteAsync(action, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<T> whenCompleteAsync(
      BiConsumer<? super T, ? super Throwable> action, Executor executor) {
    Objects.requireNonNull(action);
    return observe(executor, action);
  }

  @Override
  public CompletableFutureModel<T> exceptionally(Function<Throwable, ? extends T> function) {
    return exceptionallyAsync(function, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
    return exceptionallyAsync(function, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<T> exceptionallyAsync(
      Function<Throwable, ? extends T> function, Executor executor) {
    Objects.requireNonNull(function);
    return after(executor, (value, thrown) -> thrown == null ? value : function.apply(thrown));
  }

  @Override
  public CompletableFutureModel<T> exceptionallyCompose(
      Function<Throwable, ? extends CompletionStageModel<T>> function) {
    return exceptionallyComposeAsync(function, AT_ONCE);
  }

  @Override
  public CompletableFutureModel<T> exceptionallyComposeAsync(
      Function<Throwable, ? extends CompletionStageModel<T>> function) {
    return exceptionallyComposeAsync(function, COMMON_POOL);
  }

  @Override
  public CompletableFutureModel<T> exceptionallyComposeAsync(
      Function<Throwable, ? extends CompletionStageModel<T>> function, Executor executor) {
    Objects.requireNonNull(function);
    return flatten(
        after(executor, (value, thrown) -> thrown == null ? this : function.apply(thrown)));
  }
}
