package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/**
 * The outcome of a {@link CompletableFutureModel}, and what depends on it. A dependent runs on the
 * thread that completes it, or on the one that adds it if that comes later.
 */
public abstract class Promise<T> extends Managed {
  static final Executor AT_ONCE = Runnable::run;
  static final Executor COMMON_POOL = ForkJoinPoolModel::runInCommonPool;

  final List<Runnable> dependents = new ArrayList<>(0);
  boolean done;
  @Nullable T value;
  @Nullable Throwable failure;

  Promise() {}

  /** One operation, and then the dependents, newest first as in the JDK. */
  final boolean settle(@Nullable T result, @Nullable Throwable thrown) {
    Sync.read(this);
    if (done) {
      Sync.describe(this, "finds {} complete already");
      return false;
    }
    Sync.release(this);
    Sync.describe(
        this, thrown == null ? "completes {} with {v}" : "ends {} with an exception", result);
    done = true;
    value = result;
    failure = thrown;
    while (!dependents.isEmpty()) {
      dependents.remove(dependents.size() - 1).run();
    }
    return true;
  }

  /** Completes this with what the work gives or throws, unless it is complete by then. */
  final void compute(Executor executor, Supplier<? extends @Nullable T> work) {
    executor.execute(
        () -> {
          if (done) {
            return;
          }
          T result;
          try {
            result = work.get();
          } catch (Throwable thrown) {
            settle(null, wrap(thrown));
            return;
          }
          settle(result, null);
        });
  }

  final void whenDone(Runnable dependent) {
    Sync.read(this);
    Sync.describe(this, "adds a stage to {}");
    if (done) {
      dependent.run();
    } else {
      Sync.release(this);
      dependents.add(dependent);
    }
  }

  final void relayTo(Promise<? super T> next) {
    whenDone(() -> next.settle(value, failure == null ? null : wrap(failure)));
  }

  static CompletionException wrap(Throwable thrown) {
    return thrown instanceof CompletionException wrapped
        ? wrapped
        : new CompletionException(thrown);
  }

  /** A stage that follows either outcome. */
  final <U> CompletableFutureModel<U> after(
      Executor executor,
      BiFunction<? super @Nullable T, @Nullable Throwable, ? extends @Nullable U> function) {
    return follow(executor, true, () -> function.apply(value, failure));
  }

  /** A stage that follows a value, and takes over a failure. */
  final <U> CompletableFutureModel<U> then(
      Executor executor, Function<? super @Nullable T, ? extends @Nullable U> function) {
    return follow(executor, false, () -> function.apply(value));
  }

  final CompletableFutureModel<T> observe(
      Executor executor, BiConsumer<? super @Nullable T, ? super @Nullable Throwable> action) {
    return follow(
        executor,
        true,
        () -> {
          try {
            action.accept(value, failure);
          } catch (RuntimeException | Error thrown) {
            if (failure == null) {
              throw thrown;
            }
          }
          if (failure != null) {
            throw wrap(failure);
          }
          return value;
        });
  }

  final <U, V> CompletableFutureModel<V> both(
      Executor executor,
      CompletionStageModel<? extends U> other,
      BiFunction<? super @Nullable T, ? super @Nullable U, ? extends @Nullable V> function) {
    Promise<? extends U> second = other.toCompletableFuture();
    Promise<Void> joined = all(List.of(this, second));
    return joined.then(executor, nothing -> function.apply(value, second.value));
  }

  static CompletableFutureModel<Void> all(List<? extends Promise<?>> parts) {
    CompletableFutureModel<Void> all = new CompletableFutureModel<>();
    joinFrom(0, parts, all, null);
    return all;
  }

  static <T> Stages<T> either(
      CompletionStageModel<? extends T> first, CompletionStageModel<? extends T> second) {
    Promise<? extends T> other = second.toCompletableFuture();
    CompletableFutureModel<T> either = new CompletableFutureModel<>();
    first.toCompletableFuture().relayTo(either);
    other.relayTo(either);
    return either;
  }

  static <U> CompletableFutureModel<U> flatten(Promise<? extends CompletionStageModel<U>> outer) {
    CompletableFutureModel<U> inner = new CompletableFutureModel<>();
    outer.whenDone(
        () -> {
          if (outer.value != null) {
            outer.value.toCompletableFuture().relayTo(inner);
          } else {
            inner.settle(
                null, wrap(outer.failure != null ? outer.failure : new NullPointerException()));
          }
        });
    return inner;
  }

  private static void joinFrom(
      int index, List<? extends Promise<?>> parts, Promise<Void> all, @Nullable Throwable thrown) {
    if (index == parts.size()) {
      all.settle(null, thrown == null ? null : wrap(thrown));
    } else {
      Promise<?> part = parts.get(index);
      part.whenDone(() -> joinFrom(index + 1, parts, all, thrown != null ? thrown : part.failure));
    }
  }

  private <U> CompletableFutureModel<U> follow(
      Executor executor, boolean alsoFailure, Supplier<? extends @Nullable U> work) {
    Objects.requireNonNull(executor);
    CompletableFutureModel<U> next = new CompletableFutureModel<>();
    whenDone(
        () -> {
          if (failure != null && !alsoFailure) {
            next.settle(null, wrap(failure));
            return;
          }
          try {
            next.compute(executor, work);
          } catch (RuntimeException refused) {
            next.settle(null, wrap(refused));
          }
        });
    return next;
  }
}
