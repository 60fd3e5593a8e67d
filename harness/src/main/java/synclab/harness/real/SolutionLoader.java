package synclab.harness.real;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Adapter;
import synclab.harness.code.Guard;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;

/** Defines one copy of a solution's classes, and can stop whatever runs their code. */
public class SolutionLoader extends ClassLoader implements Guard.Listener {
  private static final String NAME = "solution";

  private final Map<String, byte[]> classes;
  private volatile boolean stopped;
  private volatile @Nullable Halt halt;

  /** For class files by binary name; {@code shape} tells where the problem's classes come from. */
  public SolutionLoader(Map<String, byte[]> classes, Class<?> shape) {
    super(
        NAME,
        shape.getClassLoader() != null
            ? shape.getClassLoader()
            : SolutionLoader.class.getClassLoader());
    this.classes = classes;
  }

  /** The innermost line of a solution in a stack. */
  public static @Nullable Place place(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(SolutionLoader::isSolutionLine)
        .findFirst()
        .map(frame -> new Place(frame.getFileName(), frame.getLineNumber()))
        .orElse(null);
  }

  /** Whether a frame is at a line of a solution's source. */
  public static boolean isSolutionLine(StackTraceElement frame) {
    return NAME.equals(frame.getClassLoaderName())
        && frame.getLineNumber() > 0
        && frame.getFileName() != null;
  }

  /** A new adapter, which has not constructed its instance yet. */
  public Adapter adapter(String name) {
    try {
      return loadClass(name).asSubclass(Adapter.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The adapter cannot be loaded.", e);
    }
  }

  /** Runs at the start of each of the solution's methods, and in each round of its loops. */
  public void checkpoint() {
    if (stopped) {
      throw new Guard.Stop();
    }
  }

  /** From now on, the solution's code unwinds. */
  public void stop() {
    stopped = true;
  }

  /** Lets the code run again. No thread may be left in it. */
  protected void resume() {
    stopped = false;
  }

  @Override
  public void halted(Halt reason) {
    if (!stopped) {
      halt = reason;
      stop();
    }
  }

  /** What the solution reached that ended the judging, if anything. */
  public @Nullable Halt halt() {
    return halt;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }

  /** Lincheck reads class files to compute frames. */
  @Override
  public @Nullable InputStream getResourceAsStream(String resource) {
    byte[] bytes = classes.get(resource.replaceFirst("\\.class$", "").replace('/', '.'));
    return bytes != null ? new ByteArrayInputStream(bytes) : super.getResourceAsStream(resource);
  }
}
