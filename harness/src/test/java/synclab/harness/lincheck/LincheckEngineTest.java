package synclab.harness.lincheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.harness.CarrierKind;
import synclab.harness.Engine;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Compiled;
import synclab.harness.code.Solution;
import synclab.harness.real.Dispenser;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Step;

class LincheckEngineTest {
  /** A workload ends at its first finding, so this costs nothing, and no load cuts it short. */
  private static final int UNTIL_FOUND = 5000;

  private static final int BRIEFLY = 10;
  private static final Engine ENGINE = new LincheckEngine();
  private static final Dispenser NON_BLOCKING = new Dispenser(Dispenser::twoThreads, true);

  @Test
  void catchesALostUpdateAtTheStudentsLinesAndThenPassesTheMendedClass() {
    Finding finding =
        Dispenser.PLAIN
            .judge(
                ENGINE,
                UNTIL_FOUND,
                "volatile int n; int next() {\nint old = n;\nn = old + 1;\nreturn old + 1; }")
            .finding("unique")
            .orElseThrow();
    assertThat(finding.engine()).isEqualTo("lincheck");
    assertThat(finding.message()).contains("next() gives 1");
    assertThat(finding.place()).isEqualTo(new Place("Source.java", 2));
    assertThat(finding.trace().steps())
        .extracting(Step::text)
        .contains("begins next()", "reads n: 0", "writes n = 1", "ends next() with 1");

    EngineResult mended =
        Dispenser.PLAIN.judge(
            ENGINE,
            BRIEFLY,
            "int n; synchronized int next() throws Exception { Thread.sleep(60_000); return ++n; }");
    assertThat(mended.findings()).isEmpty();
    assertThat(mended.judged()).containsExactly("unique", "no-crash");
  }

  @Test
  void looksInsideTheJdksCollections() {
    assertThat(
            Dispenser.PLAIN
                .judge(
                    ENGINE,
                    UNTIL_FOUND,
                    "Map<Integer, Integer> m = new HashMap<>(Map.of(0, 0)); int next() { return m.merge(0, 1, Integer::sum); }")
                .findings())
        .isNotEmpty();
  }

  @Test
  void reportsAnExceptionAsACrash() {
    Finding finding =
        Dispenser.PLAIN
            .judge(
                ENGINE,
                UNTIL_FOUND,
                """
        AtomicInteger n = new AtomicInteger(); volatile boolean busy;
        int next() { if (busy) throw new IllegalStateException("busy"); busy = true; int got = n.incrementAndGet(); busy = false; return got; }
        """)
            .finding("no-crash")
            .orElseThrow();
    assertThat(finding.place()).isEqualTo(new Place("Source.java", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      int n; synchronized int next() { return ++n; } | is blocked
      int n; AtomicBoolean b = new AtomicBoolean(); int next() { while (b.getAndSet(true)) {} int got = ++n; b.set(false); return got; } | spins
      """)
  void aLockIsNotObstructionFree(String members, String how) {
    Solution solution =
        Compiled.solution(NON_BLOCKING.shape(), "class Dispenser { " + members + " }");
    Settings settings =
        new Settings(0, UNTIL_FOUND, false, Set.of("unique"), 1, CarrierKind.THREADS, 200);
    Finding finding =
        ENGINE
            .judge(NON_BLOCKING, solution, settings, Progress.NONE)
            .finding("lock-free")
            .orElseThrow();
    assertThat(finding.message()).contains(how);
    assertThat(finding.trace().steps()).hasSizeLessThan(40);
  }

  @Test
  void retriesLongLoopsAndLoggingAreObstructionFree() {
    EngineResult result =
        NON_BLOCKING.judge(
            ENGINE,
            BRIEFLY,
            """
        static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("quiet");
        final AtomicInteger n = new AtomicInteger();
        int next() {
          while (true) {
            int old = n.get();
            if (old != n.get()) continue;
            for (int i = 0; i < 64; i++) Thread.onSpinWait();
            LOG.finest("saw " + old); System.out.println(old);
            if (n.compareAndSet(old, old + 1)) return old + 1;
          }
        }
        """);
    assertThat(result.findings()).isEmpty();
    assertThat(result.judged()).contains("unique", "lock-free");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      static int n; synchronized int next() { return ++n; }                                    | static field n
      int n; synchronized int next() { new Thread().start(); return ++n; }                     | threads of its own (Source.java:1)
      int n; synchronized int next() { return Thread.holdsLock(this) ? ++n : 0; }              | Thread.holdsLock
      int n; synchronized int next() { long t = System.nanoTime(); while (System.nanoTime() - t < 9) {} return ++n; } | cannot tell a hang
      Dispenser() throws Exception { new Semaphore(0).acquire(); } int next() { return 0; }    | no other thread runs
      Dispenser() { throw new Error(); } int next() { return 0; }                              | constructor throws Error
      """)
  void saysWhyItCannotJudge(String members, String reason) {
    assertThat(Dispenser.PLAIN.judge(ENGINE, BRIEFLY, members).skipped()).contains(reason);
  }
}
