package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.harness.CarrierKind;
import synclab.harness.kernel.Choice;
import synclab.harness.kernel.Grain;
import synclab.harness.kernel.Terms;
import synclab.harness.result.Diagnosis.Pattern;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Replay;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;
import synclab.harness.result.Trace;

/** A finding is short, in the student's names, diagnosed, and the same every time. */
class FindingsTest {
  private static final String MAIN = " Object main() { return 0; }";
  private static final String DEADLOCK =
      """
      final Lock[] forks = {new ReentrantLock(), new ReentrantLock()};
      Object eat(int left, int right) { forks[left].lock();
        forks[right].lock(); forks[right].unlock(); forks[left].unlock(); return 0; }
      Object a() { return eat(0, 1); } Object b() { return eat(1, 0); }"""
          + MAIN;

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(Pattern.LOCK_ORDER_CYCLE, "progress", DEADLOCK),
        Arguments.of(
            Pattern.LOCK_NEVER_RELEASED,
            "progress",
            "final Lock l = new ReentrantLock(); Object a() { l.lock(); return 0; }" + MAIN),
        Arguments.of(
            Pattern.WAITS_HOLDING_LOCK,
            "progress",
            "final Semaphore s = new Semaphore(0); synchronized Object a() throws Exception { s.acquire(); return 0; } synchronized Object b() { s.release(3); return 0; }"
                + MAIN),
        Arguments.of(
            Pattern.LOST_WAKE_UP,
            "progress",
            "synchronized Object a() throws Exception { wait(); return 0; } synchronized Object b() { notifyAll(); return 0; }"
                + MAIN),
        Arguments.of(
            Pattern.WRONG_WAITER,
            "progress",
            "int next, turn = -1; synchronized Object a() throws Exception { int mine = next++; while (turn != mine) wait(); turn++; notify(); return 0; } synchronized Object b() { turn = 0; notify(); return 0; }"
                + MAIN),
        Arguments.of(
            Pattern.IF_AROUND_WAIT,
            "no-crash",
            "final Deque<Integer> q = new ArrayDeque<>(); synchronized Object a() throws Exception { if (q.isEmpty()) wait(); return q.pop(); } synchronized Object b() { q.add(1); notifyAll(); return 0; }"
                + MAIN),
        Arguments.of(
            Pattern.SPURIOUS_WAKE_UP,
            "no-crash",
            "Object a() { LockSupport.park(); throw new IllegalStateException(); }" + MAIN),
        Arguments.of(
            Pattern.TIMEOUT,
            "no-crash",
            "final Semaphore s = new Semaphore(0); Object a() throws Exception { return 1 / (s.tryAcquire(1, TimeUnit.DAYS) ? 1 : 0); } Object b() { s.release(3); return 0; }"
                + MAIN),
        Arguments.of(
            Pattern.NOT_STARTED,
            "no-crash",
            "Object main() { throw new UnsupportedOperationException(); }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void isDiagnosedAndReplays(Pattern pattern, String rule, String members) {
    Explored program = Explored.members(members);
    Finding finding = program.judge().finding(rule).orElseThrow();
    assertThat(finding.diagnosis().pattern()).isEqualTo(pattern);
    assertThat(program.replay(finding.replay())).isEqualTo(new Replay.Fails(finding));
  }

  @Test
  void aDeadlockIsToldInTheFewestStepsAndTheStudentsNames() {
    Trace trace = deadlock().trace();
    assertThat(trace.steps())
        .extracting(Step::text)
        .containsExactlyInAnyOrder(
            "calls a()",
            "takes forks[0]",
            "calls b()",
            "takes forks[1]",
            "waits for forks[0], held by a 1");
    assertThat(trace.end())
        .contains(
            new ThreadState(
                "a 1",
                ThreadState.Status.BLOCKED,
                new Place("Source.java", 3),
                "forks[1]",
                "b 1",
                List.of("forks[0]")));
  }

  @Test
  void onlyAReplayShowsWhatTheSolutionPrintsAndOnlyItsStart() {
    Explored program =
        Explored.members(
            "Object main() { for (int i = 0; i < 500; i++) System.out.println(\"line \" + i); return 1 / \"\".length(); }");
    Finding graded = program.judge().finding("no-crash").orElseThrow();
    assertThat(graded.trace().steps()).noneMatch(step -> step.text().startsWith("prints"));
    assertThat(((Replay.Fails) program.replay(graded.replay())).finding().trace().steps())
        .extracting(Step::text)
        .contains("prints \"line 0\"", "prints \"line 99\"")
        .doesNotContain("prints \"line 100\"");
  }

  @Test
  void aMendedSolutionHoldsOnTheOldToken() {
    assertThat(
            Explored.members(DEADLOCK.replace("eat(1, 0)", "eat(0, 1)"))
                .replay(deadlock().replay()))
        .isInstanceOf(Replay.Holds.class);
  }

  @Test
  void aTokenOfFormatOneKeepsOpening() throws Token.Unreadable {
    int[] choices = {
      8, 16, 16, 16, 16, Choice.of(Choice.PICK, 1), Choice.of(Choice.SPURIOUS, 40), Schedule.CLAIM
    };
    Token token =
        new Token(1, 2, 0xffff, new Schedule(new Terms(new Grain(1L << 63, 5), 1, null), choices));
    String stored = "1AAEAAv__AYCAgICAgICAgAEFECEEGoQFGK4";
    assertThat(token.encode()).isEqualTo(stored);
    assertThat(Token.decode(stored).schedule().choices).isEqualTo(choices);
    assertThat(Token.decode(stored).schedule().terms).isEqualTo(token.schedule().terms);
  }

  @Test
  void aDamagedOrNewerTokenIsRefusedWithTheCause() {
    Explored program = Explored.members(DEADLOCK);
    String token = deadlock().replay();
    for (String damaged :
        List.of("", "1", "hello", "1 ?", token.substring(0, token.length() - 3))) {
      assertThat(program.replay(damaged))
          .isInstanceOfSatisfying(
              Replay.BadToken.class, bad -> assertThat(bad.reason()).contains("damaged"));
    }
    assertThat(program.replay("2" + token.substring(1)))
        .isInstanceOfSatisfying(
            Replay.BadToken.class, bad -> assertThat(bad.reason()).contains("newer"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void bothCarriersGiveTheSameResult(Pattern pattern, String rule, String members) {
    assumeTrue(CarrierKind.fastest() == CarrierKind.CONTINUATIONS, "this JDK has no continuations");
    Explored program = Explored.members(members);
    EngineResult fast = program.on(CarrierKind.CONTINUATIONS).judge();
    assertThat(program.on(CarrierKind.THREADS).judge())
        .usingRecursiveComparison()
        .ignoringFields("millis")
        .isEqualTo(fast);
  }

  @Test
  void theNumberOfCoresChangesNothing() {
    Explored program =
        Explored.members(
            "int x; Object a() { x++; return 0; } Object b() { return 1 / (1 - x); } Object main() { return x; }");
    assertThat(program.withCores(4).judge())
        .usingRecursiveComparison()
        .ignoringFields("millis")
        .isEqualTo(program.withCores(1).judge());
  }

  private static Finding deadlock() {
    return Explored.members(DEADLOCK).judge().finding("progress").orElseThrow();
  }
}
