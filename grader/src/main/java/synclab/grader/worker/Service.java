package synclab.grader.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import synclab.grader.compile.Survey;
import synclab.grader.config.Catalog;
import synclab.harness.Engine;
import synclab.harness.Progress;
import synclab.harness.bench.Throughput;
import synclab.harness.explore.Explorer;
import synclab.harness.problem.Problem;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Replay;

/** Answers requests inside the worker. */
final class Service {
  private static final long NEWS_EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long GRACE_MILLIS = 100;

  /**
   * On a busy machine, a thread of the explorer that is on its way out may wait long for a core.
   */
  private static final long EXPLORER_GRACE_MILLIS = 2000;

  private final Consumer<Reply> parent;

  Service(Consumer<Reply> parent) {
    this.parent = parent;
  }

  void serve(Request request) {
    // New streams each time, since a solution may have closed the last ones.
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    Reply reply;
    try {
      reply = answer(request);
    } catch (RuntimeException | Error e) {
      StackTraceElement[] frames = e.getStackTrace();
      reply =
          Reply.Failed.because(
              Halt.Kind.ERROR,
              "The grader failed: " + e + (frames.length == 0 ? "" : ", at " + frames[0]));
    }
    Thread.interrupted();
    parent.accept(reply);
  }

  private Reply answer(Request request) {
    if (request instanceof Request.Compile compile) {
      List<Problem<?>> problems =
          compile.problems().stream().<Problem<?>>map(Catalog.builtIn()::get).toList();
      return new Reply.Compiled(
          compile.owed()
              ? Survey.ofOwed(compile.sources(), problems, compile.release())
              : Survey.ofAttempted(compile.sources(), problems, compile.release()));
    }
    if (request instanceof Request.Judge judge) {
      return new Reply.Judged(judge(judge));
    }
    if (request instanceof Request.Bench bench) {
      parent.accept(new Reply.Spent()); // The next queue must not inherit this one's compiled code.
      return new Reply.Measured(
          Throughput.measure(
              Catalog.builtIn().get(bench.problem()), bench.solution(), bench.plan()));
    }
    Request.Rerun rerun = (Request.Rerun) request;
    Replay outcome =
        new Explorer()
            .replay(
                Catalog.builtIn().get(rerun.problem()),
                rerun.solution(),
                rerun.settings(),
                rerun.token());
    if (outcome instanceof Replay.Halted) {
      parent.accept(new Reply.Spent());
    }
    return new Reply.Replayed(outcome);
  }

  private EngineResult judge(Request.Judge request) {
    Engine engine = engine(request.engine());
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    EngineResult result =
        engine.judge(
            Catalog.builtIn().get(request.problem()),
            request.solution(),
            request.settings(),
            new Relay());
    // The explorer keeps a pool of idle threads; under the others, a solution's threads are real.
    boolean pooled = request.engine().equals("explorer");
    if (result.halt() != null || threadsRemain(before, pooled)) {
      parent.accept(new Reply.Spent());
    }
    return result;
  }

  static Engine engine(String name) {
    for (Engine engine : ServiceLoader.load(Engine.class)) {
      if (engine.name().equals(name)) {
        return engine;
      }
    }
    throw new IllegalArgumentException("there is no engine named " + name);
  }

  private static boolean threadsRemain(Set<Thread> before, boolean idleOnesMayStay) {
    List<Thread> added = new ArrayList<>(Thread.getAllStackTraces().keySet());
    added.removeAll(before);
    added.removeIf(Service::belongsToTheJvm);
    long grace = idleOnesMayStay ? EXPLORER_GRACE_MILLIS : GRACE_MILLIS;
    for (int waited = 0; waited < grace; waited++) {
      added.removeIf(
          thread ->
              !thread.isAlive() || (idleOnesMayStay && thread.getState() != Thread.State.RUNNABLE));
      if (added.isEmpty()) {
        return false;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    return true;
  }

  /** The JVM starts one thread when Lincheck attaches its agent, and one for continuations. */
  private static boolean belongsToTheJvm(Thread thread) {
    return switch (thread.getName()) {
      case "Attach Listener" -> thread.getStackTrace().length == 0;
      case "VirtualThread-unblocker" ->
          thread.getClass().getName().equals("jdk.internal.misc.InnocuousThread");
      default -> false;
    };
  }

  /** Passes an engine's progress on, a few times a second. */
  private final class Relay implements Progress {
    private volatile long last = System.nanoTime();

    @Override
    public void advanced(String scenario, long runs) {
      long now = System.nanoTime();
      if (now - last >= NEWS_EVERY_NANOS) {
        last = now;
        parent.accept(new Reply.Advanced(scenario, runs));
      }
    }

    @Override
    public void found(Finding finding) {
      parent.accept(new Reply.Found(finding));
    }
  }
}
