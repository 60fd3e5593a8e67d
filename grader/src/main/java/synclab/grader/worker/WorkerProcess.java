package synclab.grader.worker;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One run of a worker JVM, seen from the parent. */
final class WorkerProcess implements AutoCloseable {
  private static final byte[] END = new byte[0];

  final WorkerSpec spec;
  private final Path scratch;
  private final Process process;
  private final Frames frames;
  private final Capture complaints = new Capture();
  private final Thread complaintReader;
  private final BlockingQueue<byte[]> replies = new LinkedBlockingQueue<>();

  private boolean idle = true;

  WorkerProcess(WorkerSpec spec, boolean cached) throws IOException {
    this.spec = spec;
    scratch = Scratch.create();
    try {
      Sandbox sandbox = Sandbox.detect(spec.jdk());
      process = sandbox.start(WorkerCommand.of(spec, scratch, cached));
      if (sandbox.isolates()) {
        Scratch.delete(scratch); // The sandbox has its own, which goes with it.
      }
    } catch (IOException e) {
      Scratch.delete(scratch);
      throw e;
    }
    byte[] key = Scratch.randomBytes(Frames.KEY_BYTES);
    frames = new Frames(process.getInputStream(), process.getOutputStream(), key);
    complaintReader = background(this::readComplaints);
    background(this::readReplies);
    try {
      process.getOutputStream().write(key);
      process.getOutputStream().flush();
    } catch (IOException alreadyGone) {
      // The reader sees the same end, and the first request reports it.
    }
  }

  /** Sends in the background, so that a worker that has stopped reading cannot block the caller. */
  void send(Request request) {
    idle = false;
    byte[] frame = Wire.encode(Request.class, request);
    background(
        () -> {
          try {
            frames.send(frame);
          } catch (IOException gone) {
            replies.add(END);
          }
        });
  }

  /**
   * The next reply, or null if none comes in time.
   *
   * @throws IOException if the worker is gone or makes no sense
   */
  @Nullable Reply receive(long nanos) throws IOException, InterruptedException {
    byte[] frame = replies.poll(nanos, TimeUnit.NANOSECONDS);
    if (frame != null && frame.length == 0) {
      throw new EOFException("the worker ended");
    }
    return frame == null ? null : Wire.decode(Reply.class, frame);
  }

  /** The exit code of a worker that has stopped answering, or -1 if it has not ended. */
  int exitCode() throws InterruptedException {
    return process.waitFor(2, TimeUnit.SECONDS) ? process.exitValue() : -1;
  }

  /** The first line that the JVM wrote to standard error. */
  String complaint() throws InterruptedException {
    complaintReader.join(1000);
    return complaints.text().strip().lines().findFirst().orElse("");
  }

  /** Records that the last request has ended cleanly, so that another may follow. */
  void markIdle() {
    idle = true;
  }

  boolean isIdle() {
    return idle;
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    try {
      process.waitFor(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Scratch.delete(scratch);
  }

  private void readReplies() {
    try {
      while (true) {
        replies.add(frames.receive());
      }
    } catch (IOException gone) {
      replies.add(END);
    }
  }

  private void readComplaints() {
    try {
      process.getErrorStream().transferTo(complaints);
    } catch (IOException gone) {
      // What it said up to then is kept.
    }
  }

  private static Thread background(Runnable task) {
    Thread thread = new Thread(task, "synclab-worker-pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
