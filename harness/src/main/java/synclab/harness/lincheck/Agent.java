package synclab.harness.lincheck;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckClassFileTransformer;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.util.ClassCache;
import org.jspecify.annotations.Nullable;

/**
 * Lincheck's instrumentation of the whole JVM, from when this is made until it is closed.
 *
 * <p>Lincheck's own entry point would install and remove it for each workload, and looks classes up
 * only on the class path. All that reaches behind that entry point to mend this is in this class.
 */
final class Agent implements AutoCloseable {
  private static final String INJECTIONS = "sun.nio.ch.lincheck.Injections";

  static {
    System.setProperty("lincheck.logLevel", "OFF");
  }

  private final LincheckInstrumentation instrumentation = LincheckInstrumentation.INSTANCE;
  private final Map<String, Class<?>> classesByName = classesByName();
  private final List<String> introduced = new ArrayList<>();

  Agent() throws ReflectiveOperationException {
    if (!instrumentation.isInitialized()) {
      instrumentation.attachJavaAgentDynamically(null);
      // The JVM would remove the socket only at an orderly exit, and nothing needs it again.
      new File("/tmp/.java_pid" + ProcessHandle.current().pid()).delete();
    }
    instrumentation.install(InstrumentationMode.MODEL_CHECKING);
    Class.forName(INJECTIONS).getMethod("enableThreadLocalEventTracking").invoke(null);
  }

  /** Instruments all of a solution's classes, so that none is left to use real monitors. */
  void instrument(List<Class<?>> classes) {
    classes.forEach(this::introduce);
    classes.forEach(instrumentation::ensureClassHierarchyIsTransformed);
  }

  /** Lets Lincheck find the classes that a teacher's jar has loaded so far. */
  void introduceClassesOf(@Nullable ClassLoader loader) {
    if (loader != null && !loader.equals(Agent.class.getClassLoader())) {
      for (Class<?> type : instrumentation.getInstrumentation().getInitiatedClasses(loader)) {
        if (loader.equals(type.getClassLoader())) {
          introduce(type);
        }
      }
    }
  }

  /** Whether instrumenting worked. Where it does not, Lincheck goes on without a word. */
  boolean isInstrumented(Class<?> type) {
    byte[] bytes =
        LincheckClassFileTransformer.INSTANCE.getTransformedClassesCache().get(type.getName());
    String text = bytes == null ? "" : new String(bytes, StandardCharsets.ISO_8859_1);
    boolean hasCode = text.contains("synclab/harness/real/Checkpoint");
    return bytes != null && (!hasCode || text.contains(INJECTIONS.replace('.', '/')));
  }

  @Override
  public void close() throws ReflectiveOperationException {
    Class.forName(INJECTIONS).getMethod("disableThreadLocalEventTracking").invoke(null);
    instrumentation.uninstall();
    introduced.forEach(classesByName::remove);
    introduced.forEach(LincheckClassFileTransformer.INSTANCE.getTransformedClassesCache()::remove);
  }

  private void introduce(Class<?> type) {
    classesByName.put(type.getName(), type);
    introduced.add(type.getName());
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Class<?>> classesByName() throws ReflectiveOperationException {
    Field cache = ClassCache.class.getDeclaredField("cache");
    cache.setAccessible(true);
    return (Map<String, Class<?>>) cache.get(null);
  }
}
