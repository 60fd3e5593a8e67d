package synclab.harness.model.lang;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.model.concurrent.ThreadFactoryModel;

/**
 * Both kinds of thread builder. A virtual thread is a daemon like any other: the explorer has no
 * carriers to pin.
 */
abstract class ThreadBuilder<B extends ThreadModel.Builder> extends Managed
    implements ThreadModel.Builder {
  private @Nullable String name;

  /** The number of the next thread, or -1 if the name is whole. */
  private long counter = -1;

  private boolean inherits = true;
  private ThreadModel.@Nullable UncaughtExceptionHandler handler;

  abstract B self();

  /** Sets what only this kind of builder knows. */
  abstract void finish(ThreadModel thread);

  @Override
  public B name(String value) {
    name = Objects.requireNonNull(value);
    counter = -1;
    return self();
  }

  @Override
  public B name(String prefix, long start) {
    name = Objects.requireNonNull(prefix);
    if (start < 0) {
      throw new IllegalArgumentException("'start' is negative");
    }
    counter = start;
    return self();
  }

  @Override
  public B inheritInheritableThreadLocals(boolean value) {
    inherits = value;
    return self();
  }

  @Override
  public B uncaughtExceptionHandler(ThreadModel.UncaughtExceptionHandler value) {
    handler = Objects.requireNonNull(value);
    return self();
  }

  @Override
  public ThreadModel unstarted(Runnable task) {
    ThreadModel thread = new ThreadModel(Objects.requireNonNull(task));
    finish(thread);
    if (name != null) {
      thread.setName(counter < 0 ? name : name + counter++);
    }
    if (!inherits) {
      thread.locals = null;
    }
    thread.setUncaughtExceptionHandler(handler);
    return thread;
  }

  @Override
  public ThreadModel start(Runnable task) {
    ThreadModel thread = unstarted(task);
    thread.start();
    return thread;
  }

  @Override
  public ThreadFactoryModel factory() {
    return this::unstarted;
  }

  static final class Virtual extends ThreadBuilder<ThreadModel.Builder.OfVirtual>
      implements ThreadModel.Builder.OfVirtual {
    @Override
    OfVirtual self() {
      return this;
    }

    @Override
    void finish(ThreadModel thread) {
      thread.setDaemon(true);
      thread.setName("");
      thread.virtual = true;
    }
  }

  static final class Platform extends ThreadBuilder<ThreadModel.Builder.OfPlatform>
      implements ThreadModel.Builder.OfPlatform {
    private @Nullable Boolean daemon;
    private int priority;

    @Override
    OfPlatform self() {
      return this;
    }

    @Override
    void finish(ThreadModel thread) {
      if (daemon != null) {
        thread.setDaemon(daemon);
      }
      if (priority != 0) {
        thread.setPriority(priority);
      }
    }

    @Override
    public OfPlatform daemon() {
      return daemon(true);
    }

    @Override
    public OfPlatform daemon(boolean value) {
      daemon = value;
      return this;
    }

    @Override
    public OfPlatform priority(int value) {
      if (value < Thread.MIN_PRIORITY || value > Thread.MAX_PRIORITY) {
        throw new IllegalArgumentException();
      }
      priority = value;
      return this;
    }

    @Override
    public OfPlatform stackSize(long bytes) {
      return this;
    }
  }
}
