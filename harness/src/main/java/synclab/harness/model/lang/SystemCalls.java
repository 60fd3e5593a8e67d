package synclab.harness.model.lang;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;
import synclab.harness.model.util.ArraysCalls;

/** The parts of {@link System} that differ from run to run, print, or touch arrays. */
public final class SystemCalls {
  /** When each run begins: the first moment of the year 2030. */
  private static final long START_MILLIS = 1_893_456_000_000L;

  private SystemCalls() {}

  public static PrintStream out() {
    return Sink.OUT;
  }

  public static PrintStream err() {
    return Sink.ERR;
  }

  public static java.io.InputStream in() {
    return java.io.InputStream.nullInputStream();
  }

  public static long nanoTime() {
    return Sync.nanoTime();
  }

  public static long currentTimeMillis() {
    return START_MILLIS + TimeUnit.NANOSECONDS.toMillis(Sync.nanoTime());
  }

  public static int identityHashCode(@Nullable Object object) {
    return object == null ? 0 : Sync.identityHash(object);
  }

  public static System.Logger getLogger(String name) {
    return new SilentLogger(name);
  }

  public static void arraycopy(Object from, int fromStart, Object to, int toStart, int length) {
    ArraysCalls.check(from, fromStart, fromStart + length, false);
    ArraysCalls.check(to, toStart, toStart + length, true);
    System.arraycopy(from, fromStart, to, toStart, length);
  }
}
