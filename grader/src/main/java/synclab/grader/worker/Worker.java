package synclab.grader.worker;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Halt;

/**
 * A worker that is always there: its process is started when needed, and replaced when it has died
 * or may have been spoilt by a submission. One thread at a time may ask it things.
 */
public final class Worker implements AutoCloseable {
  /** The JVM's exit code under {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int OUT_OF_MEMORY = 3;

  /** A worker that is killed from outside must change no grade. */
  private static final int ATTEMPTS = 3;

  private static final AtomicReference<@Nullable WorkerProcess> EARLY = new AtomicReference<>();

  private volatile @Nullable WorkerProcess process;
  private volatile boolean closed;

  /** Starts a process before the arguments are parsed, for the first worker that it suits. */
  public static void startEarly(WorkerSpec spec) {
    try {
      EARLY.set(new WorkerProcess(spec, true));
    } catch (IOException e) {
      // The first request tries again, and reports the cause.
    }
  }

  /** Ends the process of {@link #startEarly}, if no worker took it. */
  public static void endEarly() {
    WorkerProcess early = EARLY.getAndSet(null);
    if (early != null) {
      early.close();
    }
  }

  /** Starts the process ahead of the first request. */
  public void warmUp(WorkerSpec spec) {
    try {
      running(spec, true);
    } catch (IOException e) {
      // The first request tries again, and reports the cause.
    }
  }

  /** Asks, passes the news on, and returns the last reply: the answer, or {@link Reply.Failed}. */
  public Reply ask(WorkerSpec spec, Request request, Duration limit, Consumer<Reply.News> news) {
    String cause = "";
    try {
      for (int attempt = 1; attempt <= ATTEMPTS && !closed; attempt++) {
        // The last attempt does without the start-up cache, in case that is what is damaged.
        WorkerProcess worker = running(spec, attempt < ATTEMPTS);
        try {
          return converse(worker, request, limit, news);
        } catch (IOException gone) {
          int exitCode = worker.exitCode();
          cause = ("exit code " + exitCode + " " + worker.complaint()).strip();
          if (exitCode == OUT_OF_MEMORY) {
            return Reply.Failed.because(
                Halt.Kind.FORBIDDEN,
                "The submission used more than the limit of " + spec.memoryMb() + " MB of memory.");
          }
        } finally {
          if (!worker.isIdle()) {
            stop();
          }
        }
      }
      return Reply.Failed.because(
          Halt.Kind.ERROR, "The worker process keeps ending: " + cause + ".");
    } catch (IOException e) {
      return Reply.Failed.because(
          Halt.Kind.ERROR, "The worker process cannot be started: " + e.getMessage() + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Reply.Failed.because(Halt.Kind.ERROR, "The grading was interrupted.");
    }
  }

  /** The running process, if there is one. */
  public Optional<ProcessHandle> handle() {
    return Optional.ofNullable(process).map(WorkerProcess::handle);
  }

  /** Ends the process for good. Any thread may call this. */
  @Override
  public void close() {
    closed = true;
    stop();
  }

  private static Reply converse(
      WorkerProcess worker, Request request, Duration limit, Consumer<Reply.News> news)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    boolean spent = false;
    worker.send(request);
    while (true) {
      long left = deadline - System.nanoTime();
      Reply reply = left <= 0 ? null : worker.receive(left);
      if (reply == null) {
        return Reply.Failed.because(
            Halt.Kind.ERROR,
            "There was no result within the limit of " + limit.toSeconds() + " seconds.");
      }
      if (reply instanceof Reply.News item) {
        spent |= item instanceof Reply.Spent;
        news.accept(item);
      } else {
        if (!spent && !(reply instanceof Reply.Failed)) {
          worker.markIdle();
        }
        return reply;
      }
    }
  }

  private WorkerProcess running(WorkerSpec spec, boolean cached) throws IOException {
    WorkerProcess current = process == null ? EARLY.getAndSet(null) : process;
    if (current != null && !current.spec.sameAs(spec)) {
      current.close();
      current = null;
    }
    if (current == null) {
      process = null;
      current = new WorkerProcess(spec, cached);
    }
    process = current;
    return current;
  }

  private void stop() {
    WorkerProcess current = process;
    process = null;
    if (current != null) {
      current.close();
    }
  }
}
