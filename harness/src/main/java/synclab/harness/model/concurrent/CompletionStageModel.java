package synclab.harness.model.concurrent;

import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@link java.util.concurrent.CompletionStage}. */
public interface CompletionStageModel<T> {
  <U> CompletionStageModel<U> thenApply(Function<? super T, ? extends U> function);

  <U> CompletionStageModel<U> thenApplyAsync(Function<? super T, ? extends U> function);

  <U> CompletionStageModel<U> thenApplyAsync(
      Function<? super T, ? extends U> function, Executor executor);

  CompletionStageModel<Void> thenAccept(Consumer<? super T> action);

  CompletionStageModel<Void> thenAcceptAsync(Consumer<? super T> action);

  CompletionStageModel<Void> thenAcceptAsync(Consumer<? super T> action, Executor executor);

  CompletionStageModel<Void> thenRun(Runnable action);

  CompletionStageModel<Void> thenRunAsync(Runnable action);

  CompletionStageModel<Void> thenRunAsync(Runnable action, Executor executor);

  <U, V> CompletionStageModel<V> thenCombine(
      CompletionStageModel<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function);

  <U, V> CompletionStageModel<V> thenCombineAsync(
      CompletionStageModel<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function);

  <U, V> CompletionStageModel<V> thenCombineAsync(
      CompletionStageModel<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function,
      Executor executor);

  <U> CompletionStageModel<Void> thenAcceptBoth(
      CompletionStageModel<? extends U> other, BiConsumer<? super T, ? super U> action);

  <U> CompletionStageModel<Void> thenAcceptBothAsync(
      CompletionStageModel<? extends U> other, BiConsumer<? super T, ? super U> action);

  <U> CompletionStageModel<Void> thenAcceptBothAsync(
      CompletionStageModel<? extends U> other,
      BiConsumer<? super T, ? super U> action,
      Executor executor);

  CompletionStageModel<Void> runAfterBoth(CompletionStageModel<?> other, Runnable action);

  CompletionStageModel<Void> runAfterBothAsync(CompletionStageModel<?> other, Runnable action);

  CompletionStageModel<Void> runAfterBothAsync(
      CompletionStageModel<?> other, Runnable action, Executor executor);

  <U> CompletionStageModel<U> applyToEither(
      CompletionStageModel<? extends T> other, Function<? super T, U> function);

  <U> CompletionStageModel<U> applyToEitherAsync(
      CompletionStageModel<? extends T> other, Function<? super T, U> function);

  <U> CompletionStageModel<U> applyToEitherAsync(
      CompletionStageModel<? extends T> other, Function<? super T, U> function, Executor executor);

  CompletionStageModel<Void> acceptEither(
      CompletionStageModel<? extends T> other, Consumer<? super T> action);

  CompletionStageModel<Void> acceptEitherAsync(
      CompletionStageModel<? extends T> other, Consumer<? super T> action);

  CompletionStageModel<Void> acceptEitherAsync(
      CompletionStageModel<? extends T> other, Consumer<? super T> action, Executor executor);

  CompletionStageModel<Void> runAfterEither(CompletionStageModel<?> other, Runnable action);

  CompletionStageModel<Void> runAfterEitherAsync(CompletionStageModel<?> other, Runnable action);

  CompletionStageModel<Void> runAfterEitherAsync(
      CompletionStageModel<?> other, Runnable action, Executor executor);

  <U> CompletionStageModel<U> thenCompose(
      Function<? super T, ? extends CompletionStageModel<U>> function);

  <U> CompletionStageModel<U> thenComposeAsync(
      Function<? super T, ? extends CompletionStageModel<U>> function);

  <U> CompletionStageModel<U> thenComposeAsync(
      Function<? super T, ? extends CompletionStageModel<U>> function, Executor executor);

  <U> CompletionStageModel<U> handle(BiFunction<? super T, Throwable, ? extends U> function);

  <U> CompletionStageModel<U> handleAsync(BiFunction<? super T, Throwable, ? extends U> function);

  <U> CompletionStageModel<U> handleAsync(
      BiFunction<? super T, Throwable, ? extends U> function, Executor executor);

  CompletionStageModel<T> whenComplete(BiConsumer<? super T, ? super Throwable> action);

  CompletionStageModel<T> whenCompleteAsync(BiConsumer<? super T, ? super Throwable> action);

  CompletionStageModel<T> whenCompleteAsync(
      BiConsumer<? super T, ? super Throwable> action, Executor executor);

  CompletionStageModel<T> exceptionally(Function<Throwable, ? extends T> function);

  CompletionStageModel<T> exceptionallyAsync(Function<Throwable, ? extends T> function);

  CompletionStageModel<T> exceptionallyAsync(
      Function<Throwable, ? extends T> function, Executor executor);

  CompletionStageModel<T> exceptionallyCompose(
      Function<Throwable, ? extends CompletionStageModel<T>> function);

  CompletionStageModel<T> exceptionallyComposeAsync(
      Function<Throwable, ? extends CompletionStageModel<T>> function);

  CompletionStageModel<T> exceptionallyComposeAsync(
      Function<Throwable, ? extends CompletionStageModel<T>> function, Executor executor);

  CompletableFutureModel<T> toCompletableFuture();
}
