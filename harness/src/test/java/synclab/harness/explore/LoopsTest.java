package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.harness.result.Coverage;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;

/** Students do not mark their loops: spinning, polling and endless loops are recognised. */
class LoopsTest {
  private static final String MAIN = " Object main() { return 0; }";

  @Test
  void aSpinThatEndsIsNoFault() {
    assertThat(
            Explored.members(
                    "volatile boolean go; Object a() { while (!go) {} return 1; } Object b() { go = true; return 2; }"
                        + MAIN)
                .outcomes())
        .containsExactly("a:1 b:2 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (!go) {}",
        "while (!go) Thread.sleep(10);",
        "synchronized (this) { while (!go) wait(10); }",
        "while (true) synchronized (this) { if (go) break; }"
      })
  void aSpinOrPollThatNothingEndsIsAHang(String loop) {
    assertThat(
            Explored.members(
                    "volatile boolean go; Object a() throws Exception { "
                        + loop
                        + " return 1; }"
                        + MAIN)
                .outcomes())
        .containsExactly("no-busy-wait", "progress");
  }

  @Test
  void aRetryLoopThatOnlyAMaliciousSchedulerKeepsGoingPasses() {
    String members =
        """
        final Lock x = new ReentrantLock(), y = new ReentrantLock();
        Object both(Lock p, Lock q) {
          while (true) { p.lock(); boolean got = q.tryLock(); if (got) q.unlock(); p.unlock(); if (got) return 1; }
        }
        Object a() { return both(x, y); } Object b() { return both(y, x); }""";
    assertThat(Explored.members(members + MAIN).outcomes()).containsExactly("a:1 b:1 0");
  }

  @Test
  void aSpuriousWakeUpRescuesNobody() {
    assertThat(
            Explored.members(
                    "synchronized Object a() throws Exception { wait(); return 1; }" + MAIN)
                .outcomes())
        .containsExactly("a:1 0", "progress");
  }

  @Test
  void aLoopWithNoSwitchPointIsFoundAtItsLineEvenIfItCatchesEverything() {
    Finding hang =
        Explored.members(
                "Object a() { long n = 0;\n while (n >= 0) { try { n ^= 1; } catch (Throwable t) {} }\n return 1; }"
                    + MAIN)
            .judge()
            .finding("progress")
            .orElseThrow();
    assertThat(hang.place()).isEqualTo(new Place("Source.java", 2));
    assertThat(hang.diagnosis().pattern()).isEqualTo(Diagnosis.Pattern.ENDLESS_LOOP);
  }

  @Test
  void anEndlessLoopOfTheJdkThatCallsTheSolutionIsAHang() {
    assertThat(
            Explored.members(
                    "Object a() { java.util.stream.IntStream.generate(() -> 1).sum(); return 1; }"
                        + MAIN)
                .judge()
                .finding("progress"))
        .isPresent();
  }

  @Test
  void aLongComputationIsNoHang() {
    EngineResult result =
        Explored.members(
                "Object a() { int n = 0; for (int i = 0; i < 1_000_000; i++) n ^= i; return 1; }"
                    + MAIN)
            .judge();
    assertThat(result.findings())
        .extracting(Finding::rule)
        .allMatch(rule -> rule.startsWith(Programs.OUTCOME))
        .isNotEmpty();
    assertThat(result.exhaustive("progress")).isFalse();
  }

  @Test
  void spinningForAWhileAndThenBlockingIsNoBusyWait() {
    String members =
        "volatile boolean go; Object a() { for (int i = 0; i < 2000 && !go; i++) {} while (!go) LockSupport.park(); return 1; }";
    EngineResult result = Explored.members(members + MAIN).judge();
    assertThat(result.findings()).extracting(Finding::rule).containsExactly("progress");
  }

  @Test
  void aLoopThatCountsItsTurnsIsSampledAndStillFound() {
    EngineResult result =
        Explored.members(
                "volatile boolean go; Object a() { int n = 0; while (!go) n++; return n; }" + MAIN)
            .judge();
    assertThat(result.finding("progress")).isPresent();
    assertThat(result.coverage()).noneMatch(Coverage::exhaustive);
  }

  @Test
  void aLoopThatWaitsForADeadlineEnds() {
    EngineResult result =
        Explored.members(
                "Object a() { long end = System.nanoTime() + 5_000_000_000L; while (System.nanoTime() < end) {} return 1; }"
                    + MAIN)
            .judge();
    assertThat(result.finding("progress")).isEmpty();
    assertThat(result.coverage()).extracting(Coverage::whyNot).containsOnly("it reads the clock");
  }
}
