package synclab.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.harness.Engine;
import synclab.harness.problem.Actor;
import synclab.harness.real.Dispenser;
import synclab.harness.real.Dispenser.Calls;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;
import synclab.harness.result.Step;

class StressEngineTest {
  /** A scenario ends at its first finding, so this costs nothing, and no load makes it give up. */
  private static final int UNTIL_FOUND = 5000;

  private static final int BRIEFLY = 5;
  private static final Engine ENGINE = new StressEngine();

  @Test
  void catchesALostUpdateAndShowsTheHistory() {
    Finding finding =
        Dispenser.PLAIN
            .judge(ENGINE, UNTIL_FOUND, "volatile int n; int next() { return ++n; }")
            .finding("unique")
            .orElseThrow();
    assertThat(finding.engine()).isEqualTo("stress");
    assertThat(finding.trace().steps())
        .extracting(Step::text)
        .contains("calls next()", "returns 1 from next")
        .endsWith("breaks unique");
  }

  @Test
  void provesAHangAndSaysWhoWaitsForWhom() {
    assumeKernelEvidence();
    Finding finding =
        Dispenser.PLAIN
            .judge(
                ENGINE,
                UNTIL_FOUND,
                "Lock lock = new ReentrantLock(); int n;\nint next() { lock.lock(); return ++n; }")
            .finding("progress")
            .orElseThrow();
    assertThat(finding.place()).isEqualTo(new Place("Source.java", 2));
    assertThat(finding.trace().end())
        .singleElement()
        .satisfies(
            stuck -> {
              assertThat(stuck.waitsFor()).isEqualTo("a lock");
              assertThat(stuck.heldBy()).startsWith("customer").isNotEqualTo(stuck.thread());
            });
  }

  @Test
  void provesThatAConstructorHangs() {
    assumeKernelEvidence();
    assertThat(
            Dispenser.PLAIN
                .judge(
                    ENGINE,
                    UNTIL_FOUND,
                    "Dispenser() { new Semaphore(0).acquireUninterruptibly(); } int next() { return 0; }")
                .findings())
        .extracting(Finding::rule)
        .containsExactly("progress");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int next() throws Exception { throw new java.io.IOException(\"lost\"); }",
        "Dispenser() { throw new Error(\"lost\"); } int next() { return 0; }",
        "int next() throws Exception { Thread t = new Thread(() -> { throw new Error(\"lost\"); }); t.start(); t.join(); return 1; }"
      })
  void reportsAnExceptionWhereverItEscapes(String members) {
    assertThat(Dispenser.PLAIN.judge(ENGINE, UNTIL_FOUND, members).findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo("no-crash");
              assertThat(finding.message()).contains("(lost)");
              assertThat(finding.place()).isEqualTo(new Place("Source.java", 1));
            });
  }

  @Test
  void neverSettlesWhileAWakeUpIsUnderWay() {
    assumeKernelEvidence();
    AtomicInteger settled = new AtomicInteger();
    EngineResult result =
        new Dispenser(
                run -> {
                  Calls dispenser = run.create();
                  Actor caller = run.start("customer", dispenser::next);
                  run.settle();
                  // The finding that ends the test comes only after many runs in which the call had
                  // returned.
                  if (!caller.done() || settled.incrementAndGet() == 100) {
                    run.fail(Dispenser.UNIQUE, caller.done() ? "enough" : "settled too early");
                  }
                },
                false)
            .judge(
                ENGINE,
                UNTIL_FOUND,
                """
        final SynchronousQueue<Integer> ping = new SynchronousQueue<>(), pong = new SynchronousQueue<>();
        Dispenser() { Executors.newSingleThreadExecutor().submit(() -> { while (true) pong.put(ping.take()); }); }
        int next() throws Exception { for (int i = 0; i < 10; i++) { ping.put(i); pong.take(); } return 1; }
        """);
    assertThat(result.findings()).extracting(Finding::message).containsExactly("enough");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "synchronized int next() throws Exception { wait(600_000); return 0; }",
        "int next() { while (true) Thread.onSpinWait(); }",
        "int next() { try { return next(); } catch (Throwable t) { return next(); } }",
        "int next() throws Exception { return CompletableFuture.supplyAsync(() -> { while (true) LockSupport.parkNanos(1_000_000); }).get().hashCode(); }"
      })
  void givesNoVerdictWithoutEvidence(String members) {
    assertThat(Dispenser.PLAIN.judge(ENGINE, BRIEFLY, members).skipped())
        .contains("nothing proved");
  }

  @Test
  void staticsAreFreshInEachRun() {
    AtomicInteger runs = new AtomicInteger();
    EngineResult result =
        new Dispenser(
                run -> {
                  int number = run.create().next();
                  if (number != 1 || runs.incrementAndGet() == 3) {
                    run.fail(Dispenser.UNIQUE, "got " + number);
                  }
                },
                false)
            .judge(
                ENGINE, UNTIL_FOUND, "static final int[] N = {0}; int next() { return ++N[0]; }");
    assertThat(result.findings()).extracting(Finding::message).containsExactly("got 1");
  }

  @Test
  void reportsALeakAndEndsEveryThreadOfTheSolution() {
    assumeKernelEvidence();
    EngineResult result =
        new Dispenser(
                run -> {
                  Dispenser.twoThreads(run);
                  run.fail(Dispenser.UNIQUE, "enough");
                },
                false)
            .judge(
                ENGINE,
                UNTIL_FOUND,
                """
        final ExecutorService pool = Executors.newSingleThreadExecutor(task -> new Thread(task, "leaky pool"));
        final Timer timer = new Timer("leaky timer", true);
        int n;
        Dispenser() { new Thread(() -> { while (true) try { new CompletableFuture<>().join(); } catch (Throwable t) {} }, "leaky thread").start(); }
        int next() throws Exception { return pool.submit(() -> ++n).get(); }
        """);
    assertThat(result.finding("no-leak").orElseThrow().message())
        .contains("leaky pool", "leaky thread")
        .doesNotContain("timer");
    Awaitility.await()
        .until(
            () ->
                Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().startsWith("leaky")));
  }

  @Test
  void claimsOnlyTheRulesThatRealThreadsCanShow() {
    EngineResult result =
        new Dispenser(
                run -> {
                  Dispenser.twoThreads(run);
                  run.fail(Dispenser.LOCK_FREE, "enough");
                },
                false)
            .judge(ENGINE, UNTIL_FOUND, "int n; synchronized int next() { return ++n; }");
    assertThat(result.worked()).isTrue();
    assertThat(result.judged())
        .containsExactlyInAnyOrder("unique", "lock-free", "progress", "no-crash", "no-leak");
    assertThat(result.findings()).extracting(Finding::rule).containsExactly("lock-free");
  }

  @Test
  void aFaultInTheScenarioIsNotTheSolutions() {
    EngineResult result =
        new Dispenser(run -> List.of().get(run.create().next()), false)
            .judge(ENGINE, UNTIL_FOUND, "int next() { return 1; }");
    assertThat(result.halt().kind()).isEqualTo(Halt.Kind.ERROR);
    assertThat(result.findings()).isEmpty();
  }

  private static void assumeKernelEvidence() {
    assumeTrue(
        System.getenv("CI") != null || Files.isDirectory(Path.of("/proc/self/task")),
        "only Linux tells whether a thread is asleep");
  }
}
