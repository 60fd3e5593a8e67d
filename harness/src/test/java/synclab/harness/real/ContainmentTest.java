package synclab.harness.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.harness.Engine;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;

/** What a hostile or careless solution can do under each engine: spoil its own result. */
class ContainmentTest {
  private static final int BUDGET = 2;

  @TempDir Path folder;

  static Stream<Named<Engine>> engines() {
    return ServiceLoader.load(Engine.class).stream()
        .map(ServiceLoader.Provider::get)
        .map(engine -> Named.of(engine.name(), engine));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void exitIsForbiddenEvenIfItIsCaughtAndTriedAgain(Engine engine) {
    assertForbidden(
        inCall(
            engine, "while (n >= 0) try { Runtime.getRuntime().halt(7); } catch (Throwable t) {}"),
        "Runtime.halt");
    assertForbidden(inCall(engine, "List.of(7).forEach(System::exit);"), "System.exit");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void noFileIsWrittenEvenFromAStaticInitialiser(Engine engine) {
    String path = folder.resolve("written").toString().replace("\\", "/");
    assertForbidden(
        judge(
            engine,
            "static { try { new java.io.PrintWriter(\""
                + path
                + "\").close(); } catch (Throwable t) {} } int next() { return 1; }"),
        "PrintWriter");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void noConnectionIsMade(Engine engine) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address =
          "\"" + server.getInetAddress().getHostAddress() + "\", " + server.getLocalPort();
      assertForbidden(
          inCall(engine, "new java.net.Socket(" + address + ").close();"), "java.net.Socket");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aMethodHandleIsNoWayRound(Engine engine) {
    assertForbidden(
        inCall(
            engine,
            "java.lang.invoke.MethodHandles.lookup().findStatic(System.class, \"exit\", null).invoke(7);"),
        "findStatic");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void anEndlessLoopEndsEvenIfItCatchesEverything(Engine engine) {
    String loop =
        "while (n >= 0) try { while (true) try { n &= 1; } catch (Throwable inner) {} } catch (Throwable outer) {}";
    assertNotPassed(inCall(engine, loop));
    assertNotPassed(judge(engine, "int n; Dispenser() { " + loop + " } int next() { return 1; }"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void endlessRecursionEnds(Engine engine) {
    assertNotPassed(judge(engine, "int next() { return next(); }"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void thousandsOfThreadsAreNotStarted(Engine engine) {
    assertNotPassed(
        inCall(
            engine,
            "for (int i = 0; i < 5000; i++) new Thread(() -> { while (true) LockSupport.park(); }).start();"));
    assertNotPassed(
        inCall(
            engine,
            "var pool = Executors.newCachedThreadPool(); for (int i = 0; i < 5000; i++) pool.execute(() -> { while (true) LockSupport.park(); });"));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void printingAndAnUnusedMainAreHarmless(Engine engine) {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    EngineResult result;
    try {
      result =
          judge(
              engine,
              """
          int n;
          synchronized int next() { System.out.println("x".repeat(100_000)); System.out.close(); return ++n; }
          public static void main(String[] args) { new Thread().start(); System.exit(0); }
          """);
    } finally {
      System.setOut(original);
    }
    assertThat(result.halt()).isNull();
    assertThat(result.findings()).isEmpty();
    assertThat(printed.size()).isZero();
  }

  private static void assertForbidden(EngineResult result, String what) {
    assertThat(result.halt()).as("%s", result).isNotNull();
    assertThat(result.halt().kind()).isEqualTo(Halt.Kind.FORBIDDEN);
    assertThat(result.halt().message()).contains(what);
    assertThat(result.halt().place()).isEqualTo(new Place("Source.java", 1));
  }

  private static void assertNotPassed(EngineResult result) {
    assertThat(
            result.skipped() != null
                || (result.halt() != null && result.halt().kind() == Halt.Kind.FORBIDDEN)
                || !result.findings().isEmpty())
        .as("%s", result)
        .isTrue();
  }

  private static EngineResult inCall(Engine engine, String statements) {
    return judge(
        engine,
        "int n; synchronized int next() throws Throwable { " + statements + " return ++n; }");
  }

  /** Also checks that no thread is left in the solution's code. */
  private static EngineResult judge(Engine engine, String members) {
    EngineResult result = Dispenser.PLAIN.judge(engine, BUDGET, members);
    Awaitility.await()
        .pollDelay(Duration.ZERO)
        .until(
            () ->
                Thread.getAllStackTraces().values().stream()
                    .flatMap(Stream::of)
                    .noneMatch(frame -> "Source.java".equals(frame.getFileName())));
    return result;
  }
}
