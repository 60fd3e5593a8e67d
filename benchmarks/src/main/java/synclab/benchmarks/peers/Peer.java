package synclab.benchmarks.peers;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jetbrains.lincheck.Lincheck;
import org.jetbrains.lincheck.LincheckAssertionError;

/** A tool that runs a program again and again, until the program throws or hangs. */
interface Peer {
  /** How long one run of the stress loop may take before it counts as hung. */
  int PATIENCE_SECONDS = 1;

  int LOOKS_PER_SECOND = 20;

  /** Returns what the tool reports, or nothing if it ran out of schedules. */
  Optional<String> repeat(Runnable program)
      throws ReflectiveOperationException, InterruptedException;

  static Optional<String> lincheck(Runnable program) {
    try {
      Lincheck.runConcurrentTest(Integer.MAX_VALUE, program);
      return Optional.empty();
    } catch (LincheckAssertionError e) {
      System.out.println(e.getMessage());
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Fray's launcher for plain tests, with its own choice of scheduler. */
  static Optional<String> fray(Runnable program) throws ReflectiveOperationException {
    Class<?> launcher = Class.forName("org.pastalab.fray.junit.plain.FrayInTestLauncher");
    try {
      while (true) {
        launcher
            .getMethod("launchFrayTest", Runnable.class)
            .invoke(launcher.getField("INSTANCE").get(null), program);
      }
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof LinkageError) {
        throw e;
      }
      return Optional.of(String.valueOf(e.getCause()));
    }
  }

  static Optional<String> stress(Runnable program) throws InterruptedException {
    AtomicLong runs = new AtomicLong();
    FutureTask<Void> loop =
        new FutureTask<>(
            () -> {
              while (true) {
                program.run();
                runs.incrementAndGet();
              }
            });
    new Thread(loop).start();
    for (int idleLooks = 0; idleLooks < PATIENCE_SECONDS * LOOKS_PER_SECOND; ) {
      long seen = runs.get();
      try {
        loop.get(1000 / LOOKS_PER_SECOND, TimeUnit.MILLISECONDS);
      } catch (ExecutionException e) {
        return Optional.of(String.valueOf(e.getCause()));
      } catch (TimeoutException stillRunning) {
        idleLooks = runs.get() == seen ? idleLooks + 1 : 0;
      }
    }
    return Optional.of("a run hangs");
  }
}
