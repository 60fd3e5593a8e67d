package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;
import synclab.harness.model.lang.ThreadModel;

/**
 * The threads of a thread pool. As in the JDK, they wait in its queue, and an interrupt tells an
 * idle one to look at the pool again.
 */
final class Workers extends Managed {
  private final ThreadPoolExecutorModel pool;
  private final List<Worker> all = new ArrayList<>(0);
  int core;
  int maximum;
  long keepAliveNanos;
  boolean coreTimesOut;
  boolean stopped;

  Workers(ThreadPoolExecutorModel pool) {
    this.pool = pool;
  }

  int size() {
    return all.size();
  }

  int active() {
    int count = 0;
    for (Worker worker : all) {
      count += worker.idle ? 0 : 1;
    }
    return count;
  }

  /** Starts a worker, unless there are {@code limit} already. */
  boolean add(@Nullable Runnable firstTask, int limit) {
    if (all.size() >= limit || stopped || pool.ended || (pool.shutDown && firstTask != null)) {
      return false;
    }
    Worker worker = new Worker(firstTask);
    all.add(worker);
    try {
      worker.thread = pool.factory.newThread(worker);
    } finally {
      if (worker.thread == null) {
        all.remove(worker);
      }
    }
    if (worker.thread != null) {
      worker.thread.start();
    }
    return worker.thread != null;
  }

  /** Interrupts the idle workers, or all once the pool has stopped. */
  void alert() {
    for (Worker worker : all) {
      if (worker.thread != null && (worker.idle || stopped)) {
        ThreadModel.interruptAtOnce(worker.thread);
      }
    }
  }

  private @Nullable Runnable next() {
    boolean timedOut = false;
    while (!stopped && !(pool.shutDown && pool.queue.isEmpty())) {
      boolean timed = coreTimesOut || all.size() > core;
      if ((all.size() > maximum || (timed && timedOut))
          && (all.size() > 1 || pool.queue.isEmpty())) {
        break;
      }
      try {
        Runnable task =
            timed ? pool.queue.poll(keepAliveNanos, TimeUnit.NANOSECONDS) : pool.queue.take();
        if (task != null) {
          return task;
        }
        timedOut = true;
      } catch (InterruptedException e) {
        timedOut = false;
      }
    }
    return null;
  }

  private final class Worker extends Managed implements Runnable {
    private @Nullable Runnable task;
    private @Nullable ThreadModel thread;
    private boolean idle;

    Worker(@Nullable Runnable firstTask) {
      task = firstTask;
    }

    @Override
    public void run() {
      while (task != null || fetch()) {
        runTask();
      }
      all.remove(this);
      Sync.release(pool);
      pool.tryTerminate();
    }

    private boolean fetch() {
      idle = true;
      task = next();
      idle = false;
      return task != null;
    }

    /** An exception escapes the thread, which breaks a rule, so nobody takes its place. */
    private void runTask() {
      Runnable current = Objects.requireNonNull(task);
      task = null;
      Sync.self().setInterrupted(stopped);
      pool.beforeExecute(ThreadModel.currentThread(), current);
      try {
        current.run();
      } catch (RuntimeException | Error thrown) {
        pool.afterExecute(current, thrown);
        throw thrown;
      }
      pool.afterExecute(current, null);
    }
  }
}
