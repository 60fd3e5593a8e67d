package synclab.harness.model.lang;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;
import synclab.harness.model.concurrent.ThreadFactoryModel;

/** {@link Thread}. An actor gets one when it first asks for the current thread. */
public class ThreadModel extends Managed implements Runnable {
  private static final int FIRST_ID = 20;
  private static final int MAX_NANOS = 999_999;

  private final @Nullable Runnable task;

  /** Made when first asked for, like the id, so that alike threads stay alike until then. */
  private @Nullable String name;

  private long id;
  private boolean daemon;
  boolean virtual;
  private int priority = Thread.NORM_PRIORITY;
  private @Nullable Strand strand;
  private boolean started;
  private boolean interruptedBeforeStart;
  private @Nullable UncaughtExceptionHandler handler;

  /** Whether {@code LockSupport.park} would return at once. */
  public boolean permit;

  /** Its thread-local variables and their values, in turn. */
  public @Nullable List<@Nullable Object> locals;

  /** {@link Thread.UncaughtExceptionHandler}. An exception that reaches one has still escaped. */
  @FunctionalInterface
  public interface UncaughtExceptionHandler {
    void uncaughtException(ThreadModel thread, Throwable thrown);
  }

  /** {@code Thread.Builder}, of JDK 21. */
  public interface Builder {
    Builder name(String name);

    Builder name(String prefix, long start);

    Builder inheritInheritableThreadLocals(boolean inherit);

    Builder uncaughtExceptionHandler(UncaughtExceptionHandler handler);

    ThreadModel unstarted(Runnable task);

    ThreadModel start(Runnable task);

    ThreadFactoryModel factory();

    /** Builds virtual threads. */
    interface OfVirtual extends Builder {
      @Override
      OfVirtual name(String name);

      @Override
      OfVirtual name(String prefix, long start);

      @Override
      OfVirtual inheritInheritableThreadLocals(boolean inherit);

      @Override
      OfVirtual uncaughtExceptionHandler(UncaughtExceptionHandler handler);
    }

    /** Builds platform threads. */
    interface OfPlatform extends Builder {
      @Override
      OfPlatform name(String name);

      @Override
      OfPlatform name(String prefix, long start);

      @Override
      OfPlatform inheritInheritableThreadLocals(boolean inherit);

      @Override
      OfPlatform uncaughtExceptionHandler(UncaughtExceptionHandler handler);

      OfPlatform daemon();

      OfPlatform daemon(boolean on);

      OfPlatform priority(int priority);

      OfPlatform stackSize(long bytes);
    }
  }

  public ThreadModel() {
    this((Runnable) null);
  }

  public ThreadModel(@Nullable Runnable task) {
    this.task = task;
    if (Sync.self().thread() instanceof ThreadModel parent) {
      daemon = parent.daemon;
      priority = parent.priority;
      locals = parent.locals == null ? null : InheritableThreadLocalModel.inherit(parent.locals);
    }
  }

  public ThreadModel(String name) {
    this(null, name);
  }

  public ThreadModel(@Nullable Runnable task, String name) {
    this(task);
    this.name = Objects.requireNonNull(name, "name cannot be null");
  }

  private ThreadModel(Strand actor) {
    task = null;
    strand = actor;
    started = true;
    actor.setThread(this);
  }

  public static ThreadModel currentThread() {
    return of(Sync.self());
  }

  /** For other models: the thread of a strand. */
  public static ThreadModel of(Strand strand) {
    if (!(strand.thread() instanceof ThreadModel thread)) {
      return new ThreadModel(strand);
    }
    return thread;
  }

  public static Builder.OfVirtual ofVirtual() {
    return new ThreadBuilder.Virtual();
  }

  public static Builder.OfPlatform ofPlatform() {
    return new ThreadBuilder.Platform();
  }

  public static ThreadModel startVirtualThread(Runnable task) {
    return ofVirtual().start(task);
  }

  /** For other models: an interrupt that is part of the operation just made. */
  public static void interruptAtOnce(ThreadModel thread) {
    if (thread.strand == null) {
      thread.interruptedBeforeStart = true;
    } else {
      Sync.release(thread.strand);
      thread.strand.setInterrupted(true);
    }
  }

  public static void dumpStack() {}

  public static void sleep(long millis) throws InterruptedException {
    sleep(millis, 0);
  }

  /** An interrupt during the sleep is the same as one before it ends. */
  public static void sleep(long millis, int nanos) throws InterruptedException {
    Sync.sleep(toNanos(millis, nanos));
    if (Sync.self().isInterrupted()) {
      throw Sync.consumeInterrupt();
    }
  }

  public static void sleep(java.time.Duration duration) throws InterruptedException {
    sleep(Math.max(0, duration.toMillis()));
  }

  @SuppressWarnings("NamedLikeContextualKeyword")
  public static void yield() {
    Sync.pause("yields");
  }

  public static void onSpinWait() {
    Sync.pause("spins");
  }

  public static boolean interrupted() {
    boolean was = currentThread().interruptFlag();
    Sync.self().setInterrupted(false);
    return was;
  }

  public static boolean holdsLock(Object object) {
    return Sync.holdsMonitor(object);
  }

  static long toNanos(long millis, int nanos) {
    if (millis < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    if (nanos < 0 || nanos > MAX_NANOS) {
      throw new IllegalArgumentException("nanosecond timeout value out of range");
    }
    return Math.min(TimeUnit.MILLISECONDS.toNanos(millis), Long.MAX_VALUE - MAX_NANOS) + nanos;
  }

  @Override
  public void run() {
    if (task != null) {
      task.run();
    }
  }

  public void start() {
    if (started) {
      throw new IllegalThreadStateException();
    }
    started = true;
    strand = Sync.spawn(this, this, daemon);
    strand.setInterrupted(interruptedBeforeStart);
  }

  public void interrupt() {
    Sync.write(strand == null ? this : strand);
    Sync.describe(this, "interrupts {}");
    if (strand == null) {
      interruptedBeforeStart = true;
    } else {
      strand.setInterrupted(true);
    }
  }

  public boolean isInterrupted() {
    return interruptFlag();
  }

  public final boolean isAlive() {
    Sync.block(this, Wait.NONE, 0, 0);
    return !seesEnd();
  }

  public final void join() throws InterruptedException {
    join(0, 0);
  }

  public final void join(long millis) throws InterruptedException {
    join(millis, 0);
  }

  public final void join(long millis, int nanos) throws InterruptedException {
    long timeout = toNanos(millis, nanos);
    Wake wake =
        Sync.block(
            this, this::isDead, Sync.INTERRUPTIBLE | (timeout > 0 ? Sync.TIMED : 0), timeout);
    if (!seesEnd() && wake == Wake.INTERRUPTED) {
      throw Sync.consumeInterrupt();
    }
  }

  public final boolean join(java.time.Duration duration) throws InterruptedException {
    if (!started) {
      throw new IllegalThreadStateException("Thread not started");
    }
    if (duration.isNegative() || duration.isZero()) {
      return !isAlive();
    }
    join(Math.max(1, duration.toMillis()));
    return isDead();
  }

  /** A live thread is runnable or waiting; the kinds of waiting are not told apart. */
  public Thread.State getState() {
    Sync.block(this, Wait.NONE, 0, 0);
    if (strand == null) {
      return Thread.State.NEW;
    }
    if (seesEnd()) {
      return Thread.State.TERMINATED;
    }
    return strand.blocked() ? Thread.State.WAITING : Thread.State.RUNNABLE;
  }

  public final String getName() {
    if (name == null) {
      name =
          strand != null && strand.origin() != Strand.Origin.SOLUTION
              ? strand.toString()
              : "Thread-" + (threadId() - FIRST_ID);
    }
    return name;
  }

  public final void setName(String value) {
    name = Objects.requireNonNull(value, "name cannot be null");
  }

  public long getId() {
    return threadId();
  }

  public final long threadId() {
    if (id == 0) {
      id = (long) FIRST_ID + Sync.identityNumber(this);
    }
    return id;
  }

  public final boolean isDaemon() {
    return daemon;
  }

  public final void setDaemon(boolean value) {
    if (virtual && !value) {
      throw new IllegalArgumentException("'false' not legal for virtual threads");
    }
    if (!isDead()) {
      throw new IllegalThreadStateException();
    }
    daemon = value;
  }

  public final boolean isVirtual() {
    return virtual;
  }

  public final int getPriority() {
    return priority;
  }

  public final void setPriority(int value) {
    if (value < Thread.MIN_PRIORITY || value > Thread.MAX_PRIORITY) {
      throw new IllegalArgumentException();
    }
    priority = value;
  }

  public @Nullable UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return handler;
  }

  public void setUncaughtExceptionHandler(@Nullable UncaughtExceptionHandler value) {
    handler = value;
  }

  @Override
  public String toString() {
    return "Thread[" + getName() + "," + priority + ",main]";
  }

  private boolean interruptFlag() {
    Sync.block(this, Wait.NONE, 0, 0);
    Sync.describe(this, "");
    if (strand == null) {
      return interruptedBeforeStart;
    }
    if (strand.isInterrupted()) {
      Sync.acquire(strand);
    }
    return strand.isInterrupted();
  }

  private boolean isDead() {
    return strand == null || strand.done();
  }

  /** Whether the thread is not alive. Seeing that it has ended is an edge from all that it did. */
  private boolean seesEnd() {
    if (strand != null && strand.done()) {
      Sync.acquire(strand);
    }
    return isDead();
  }
}
