package synclab.harness.stress;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** What a solution calls under the stress engine. The last argument is always the calling class. */
public final class StressHooks {
  private StressHooks() {}

  private interface Wait {
    void run() throws InterruptedException;
  }

  /** Now and then, loses a little time, so that threads meet in more places. */
  public static void jitter(Class<?> caller) {
    loader(caller).jitter();
  }

  public static void usesOwnThreads(Class<?> caller) {
    loader(caller).checkpoint();
    loader(caller).crew().noteOwnThreads();
  }

  public static void usesSharedThreads(Class<?> caller) {
    loader(caller).checkpoint();
    loader(caller).crew().noteSharedThreads();
  }

  /** The solution made a pool, a timer or a phaser, which must be shut down after the run. */
  public static void made(Object resource, Class<?> caller) {
    loader(caller).crew().adopt(resource);
  }

  @SuppressWarnings("LockNotBeforeTry")
  public static void lock(Lock lock, Class<?> caller) {
    if (!waited(lock, caller, lock::lockInterruptibly)) {
      lock.lock();
    }
  }

  @SuppressWarnings("WaitNotInLoop")
  public static void awaitUninterruptibly(Condition condition, Class<?> caller) {
    if (!waited(condition, caller, condition::await)) {
      condition.awaitUninterruptibly();
    }
  }

  public static void acquireUninterruptibly(Semaphore semaphore, Class<?> caller) {
    if (!waited(semaphore, caller, semaphore::acquire)) {
      semaphore.acquireUninterruptibly();
    }
  }

  public static void acquireUninterruptibly(Semaphore semaphore, int permits, Class<?> caller) {
    if (!waited(semaphore, caller, () -> semaphore.acquire(permits))) {
      semaphore.acquireUninterruptibly(permits);
    }
  }

  public static @Nullable Object join(CompletableFuture<?> future, Class<?> caller) {
    waited(
        future,
        caller,
        () -> {
          try {
            future.get();
          } catch (ExecutionException | CancellationException e) {
            // join reports it in its own way.
          }
        });
    return future.join();
  }

  /**
   * Waits in the interruptible way, so that the thread can be ended after the run. The two ways
   * differ only if the solution itself interrupts the wait, and then the run gives no verdict.
   *
   * @return false if the caller must make the original call
   */
  private static boolean waited(Object target, Class<?> caller, Wait wait) {
    StressLoader loader = loader(caller);
    loader.checkpoint();
    if (target.getClass().getClassLoader() != null || Thread.currentThread().isInterrupted()) {
      return false;
    }
    try {
      wait.run();
      return true;
    } catch (InterruptedException e) {
      loader.checkpoint();
      loader.crew().history().doubt();
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static StressLoader loader(Class<?> caller) {
    return (StressLoader) caller.getClassLoader();
  }
}
