package synclab.harness.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Compiled;
import synclab.harness.code.Match;
import synclab.harness.code.Solutions;
import synclab.harness.explore.Explorer;
import synclab.harness.result.EngineResult;
import synclab.harness.rewrite.Rewritten;

/**
 * Small programs, compiled together, that run both on the JDK's classes and under the explorer.
 * Each is the body of a method in a subclass of {@link #KIT}, and starts on line 1.
 */
final class Programs {
  private static final String KIT =
      """
      abstract class Kit {
        interface Body { void run() throws Exception; }
        int x, y;
        Object a, b, c;
        private String seen = "";
        void see(Object value) { seen = seen.isEmpty() ? "" + value : seen + " " + value; }
        String seen() { return seen; }
        static Object attempt(Callable<?> call) {
          try { return call.call(); } catch (Exception e) { return e.getClass().getSimpleName(); }
        }
        static Object attemptTo(Body body) { return attempt(() -> { body.run(); return "ok"; }); }
        static Thread spawn(Body body) {
          Thread thread = new Thread(() -> {
            try { body.run(); } catch (Exception e) { throw new IllegalStateException(e); }
          });
          thread.start();
          return thread;
        }
        /** Runs the second after the first, on another thread, and adds no edge between them. */
        static void inTurn(Body first, Body second) throws Exception {
          Semaphore end = new Semaphore(0);
          Thread thread = spawn(() -> { first.run(); end.acquire(); });
          while (thread.getState() != Thread.State.WAITING) Thread.yield();
          second.run();
          end.release();
          thread.join();
        }
        static void together(Body first, Body... others) throws Exception {
          Thread[] threads = new Thread[others.length];
          for (int i = 0; i < others.length; i++) threads[i] = spawn(others[i]);
          first.run();
          for (Thread thread : threads) thread.join();
        }
      }
      """;
  private static final String FRAME =
      "import static java.util.concurrent.TimeUnit.*; import java.lang.invoke.*; class P%d extends Kit { "
          + "public String outcome() throws Exception { %s\n return seen(); } }";
  private static final int BUDGET_PERCENT = 5;

  private final Map<String, byte[]> classes;

  /** What the explorer found, and what the program returned in the schedules that it ran. */
  record Explored(EngineResult result, Set<String> outcomes) {}

  Programs(List<String> bodies) {
    Stream<String> sources =
        IntStream.range(0, bodies.size()).mapToObj(i -> FRAME.formatted(i, bodies.get(i)));
    classes = Compiled.classes(Stream.concat(Stream.of(KIT), sources).toArray(String[]::new));
  }

  Explored explore(int index) {
    Map<String, byte[]> own = new TreeMap<>(classes);
    own.keySet().removeIf(name -> !name.matches("(Kit|P" + index + ")(\\$.*)?"));
    Probe probe = new Probe();
    Match match = Solutions.find(probe.shape(), own);
    assertThat(match).isInstanceOf(Match.Found.class);
    Settings settings = Settings.defaults().withCores(1).withBudgetPercent(BUDGET_PERCENT);
    EngineResult result =
        new Explorer().judge(probe, ((Match.Found) match).solution(), settings, Progress.NONE);
    @SuppressWarnings("unchecked")
    Supplier<Set<String>> collector = (Supplier<Set<String>>) Rewritten.shadow(probe);
    return new Explored(result, collector.get());
  }

  /** What the program returns on real threads, with nothing rewritten. */
  String runOnJdk(int index) {
    return assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          Class<?> type = new Loader(classes).loadClass("P" + index);
          Constructor<?> constructor = type.getDeclaredConstructor();
          Method outcome = type.getDeclaredMethod("outcome");
          constructor.setAccessible(true);
          outcome.setAccessible(true);
          return (String) outcome.invoke(constructor.newInstance());
        });
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes) {
      this.classes = classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
