package synclab.harness.model.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.RejectedExecutionException;
import synclab.harness.kernel.Sync;
import synclab.harness.model.lang.ThreadModel;

/** An executor that starts a thread for each task. */
public class ThreadPerTask extends Pool {
  private final ThreadFactoryModel factory;
  private final List<ThreadModel> running = new ArrayList<>(0);

  ThreadPerTask(ThreadFactoryModel factory) {
    this.factory = Objects.requireNonNull(factory);
  }

  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task);
    ThreadModel thread = factory.newThread(() -> runAndLeave(task));
    Waits.step(this);
    Sync.describe(this, "hands a task to {}");
    if (shutDown || thread == null) {
      throw new RejectedExecutionException();
    }
    running.add(thread);
    thread.start();
  }

  @Override
  public void shutdown() {
    beginShutdown();
    ended = running.isEmpty();
  }

  @Override
  public List<Runnable> shutdownNow() {
    shutdown();
    for (int i = 0; i < running.size(); i++) {
      ThreadModel.interruptAtOnce(running.get(i));
    }
    return new ArrayList<>();
  }

  private void runAndLeave(Runnable task) {
    task.run();
    Sync.write(this);
    Sync.describe(this, "");
    SharedCollection.removeSame(running.iterator(), ThreadModel.currentThread());
    ended = shutDown && running.isEmpty();
  }
}
