package synclab.harness.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.harness.problem.Shape;
import synclab.harness.real.SolutionLoader;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;

/** Every forbidden statement here would be harmless if it ran. */
class AllowListTest {
  private static final Shape<Runnable> SHAPE = Shape.of(Runnable.class, "Job");
  private static final String HELPERS =
      """
      class Node { volatile int value; static volatile int total; }
      enum Colour { RED, GREEN }
      record Pair(int left, String right) {}
      interface Grouped { ThreadGroup getThreadGroup(); }
      class Own extends Thread implements Grouped {}
      class Native { static native void call(); }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      System.getenv("NONE");                                            | System.getenv
      System.setOut(System.out);                                        | System.setOut
      System.clearProperty("synclab.none");                             | System.clearProperty
      Locale.setDefault(Locale.getDefault());                           | java.util.Locale.setDefault
      new java.io.File(Thread.interrupted() ? "a" : "b");               | new java.io.File
      new java.io.PrintWriter("");                                      | new java.io.PrintWriter
      new Formatter("");                                                | new java.util.Formatter
      java.nio.file.Path.of("a");                                       | java.nio.file.Path.of
      Object out = java.io.FileDescriptor.out;                          | java.io.FileDescriptor.out
      new java.net.Socket();                                            | new java.net.Socket
      new ProcessBuilder();                                             | new ProcessBuilder
      ProcessHandle.current();                                          | ProcessHandle.current
      Runtime.getRuntime().exec(new String[0]);                         | Runtime.exec
      System.loadLibrary("");                                           | System.loadLibrary
      Class.forName("java.lang.String");                                | Class.forName
      getClass().getDeclaredFields();                                   | Class.getDeclaredFields
      getClass().getClassLoader();                                      | Class.getClassLoader
      Thread.currentThread().getContextClassLoader();                   | Thread.getContextClassLoader
      ServiceLoader.load(Runnable.class);                               | java.util.ServiceLoader.load
      new java.io.ObjectInputStream(null);                              | new java.io.ObjectInputStream
      MethodHandles.lookup().findConstructor(Node.class, null);         | Lookup.findConstructor
      MethodHandles.lookup().findVarHandle(java.awt.Point.class, "x", int.class); | findVarHandle on a class that is not the solution's
      AtomicIntegerFieldUpdater.newUpdater(Thread.class, "none");       | newUpdater on a class that is not the solution's
      ((sun.misc.Unsafe) null).pageSize();                              | sun.misc.Unsafe.pageSize
      Thread.getAllStackTraces();                                       | Thread.getAllStackTraces
      StackWalker.getInstance();                                        | StackWalker.getInstance
      java.util.logging.LogManager.getLogManager();                     | LogManager.getLogManager
      Own.activeCount();                                                | Thread.activeCount
      new Own().getThreadGroup();                                       | Thread.getThreadGroup
      ((Grouped) new Own()).getThreadGroup();                           | Thread.getThreadGroup
      Optional.<Grouped>of(new Own()).map(Grouped::getThreadGroup);     | Thread.getThreadGroup
      Optional.of("NONE").map(System::getenv);                          | System.getenv
      Optional.of("a").map(java.io.File::new);                          | new java.io.File
      synclab.harness.Settings.defaults();                              | synclab.harness.Settings.defaults
      org.objectweb.asm.Type.getType("I");                              | org.objectweb.asm.Type.getType
      """)
  void reportsWhatIsOutsideAtItsLineThoughItIsCaught(String statement, String what) {
    Halt halt = run("try { " + statement + " } catch (Throwable hidden) {}");
    assertThat(halt.kind()).isEqualTo(Halt.Kind.FORBIDDEN);
    assertThat(halt.message()).contains(what);
    assertThat(halt.place()).isEqualTo(new Place("Source.java", 2));
  }

  @Test
  void aNativeMethodIsForbidden() {
    assertThat(run("try { Native.call(); } catch (Throwable hidden) {}").message())
        .contains("native method call");
  }

  @Test
  void ordinaryCodeRuns() {
    assertThat(
            run(
                """
        if (Thread.interrupted()) System.exit(1);
        assert getClass().getSimpleName().equals("Job") : "named " + getClass().getName();
        Object pair = new Pair(Runtime.getRuntime().availableProcessors(), String.format("%5.2f", Math.PI));
        if (pair instanceof Pair p && p.equals(pair)) new StringBuilder().append(p).append(p.hashCode()).length();
        switch (Colour.valueOf("RED")) { case RED -> EnumSet.allOf(Colour.class); default -> new EnumMap<Colour, String>(Colour.class); }
        java.util.stream.IntStream.range(0, 3).boxed().map(String::valueOf).sorted(Comparator.reverseOrder()).toArray(String[]::new).clone();
        java.time.LocalTime.now().format(java.time.format.DateTimeFormatter.ISO_TIME);
        new java.text.SimpleDateFormat("HH").format(new Date(System.currentTimeMillis()));
        new Random(1).nextInt(); new java.security.SecureRandom().nextInt(3); UUID.randomUUID(); java.math.BigInteger.TEN.pow(2);
        java.util.logging.Logger.getLogger("quiet").fine(() -> "a" + System.lineSeparator());
        try (var out = new java.io.PrintWriter(new java.io.StringWriter())) { new java.io.IOException().printStackTrace(out); }
        new Scanner("1").nextInt(); java.lang.reflect.Array.newInstance(Node.class, 1);
        Node node = new Node();
        MethodHandles.lookup().findVarHandle(Node.class, "value", int.class).compareAndSet(node, 0, 1);
        MethodHandles.lookup().findStaticVarHandle(Node.class, "total", int.class).getAndAdd(1);
        AtomicIntegerFieldUpdater.newUpdater(Node.class, "value").incrementAndGet(node);
        Own thread = new Own(); thread.setDaemon(true); thread.start(); thread.join();
        ThreadLocal.withInitial(ReentrantLock::new).get().newCondition();
        ExecutorService pool = Executors.newFixedThreadPool(1); pool.submit(node::toString).get(); pool.shutdown();
        if (node.value != 2) throw new AssertionError();
        """))
        .isNull();
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void newerLanguageFeaturesRun() {
    assertThat(
            run(
                """
        Object value = Colour.GREEN;
        int kind = switch (value) { case Colour.RED -> 0; case Pair(int left, String right) when left > 0 -> 1; case Colour other -> 2; default -> 3; };
        Thread.ofVirtual().name("v").start(() -> {}).join();
        if (kind != 2) throw new AssertionError();
        """))
        .isNull();
  }

  @Test
  void whatWouldOutliveTheRunIsDropped() {
    Logger logger = Logger.getLogger("synclab.shared");
    assertThat(
            run(
                """
        java.util.logging.Logger.getLogger("synclab.shared").addHandler(new java.util.logging.ConsoleHandler());
        Runtime.getRuntime().addShutdownHook(null);
        System.gc();
        """))
        .isNull();
    assertThat(logger.getHandlers()).isEmpty();
  }

  @Test
  void aFinalizerIsNoneAnyMoreButCanStillBeCalled() throws ClassNotFoundException {
    Solution solution =
        Compiled.solution(
            SHAPE,
            "class Job { void run() { finalize(); } protected void finalize() { throw new IllegalStateException(); } }");
    SolutionLoader loader = new SolutionLoader(solution.classes(), Runnable.class);
    assertThat(loader.loadClass("Job").getDeclaredMethods())
        .noneMatch(method -> method.getName().equals("finalize"));
    assertThatThrownBy(() -> run(loader, solution)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aSubmissionCannotStandInForTheGuard() {
    Solution solution =
        Compiled.solution(
            SHAPE,
            "class Job { void run() { System.getenv(); } }",
            "package synclab.harness.code; public class Guard { public static void forbidden(String what, String file, int line) {} }");
    assertThatThrownBy(() -> run(new SolutionLoader(solution.classes(), Runnable.class), solution))
        .isInstanceOf(Guard.Stop.class);
  }

  private static Halt run(String statements) {
    Solution solution =
        Compiled.solution(
            SHAPE,
            "import java.lang.invoke.*; class Job { void run() throws Throwable {\n"
                + statements
                + "\n} }\n"
                + HELPERS);
    SolutionLoader loader = new SolutionLoader(solution.classes(), Runnable.class);
    run(loader, solution);
    return loader.halt();
  }

  private static void run(SolutionLoader loader, Solution solution) {
    Adapter adapter = loader.adapter(solution.adapterName());
    adapter.construct(new Object[0]);
    ((Runnable) adapter).run();
  }
}
