package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Numbers of schedules, counted by hand. */
class ScheduleCountTest {
  private static final String MAIN = "Object main() { return 0; }";

  /** Each thread has four steps: its start, two writes and its end. So 8! / (4! 4!) orders. */
  @Test
  void aPlainSearchRunsEveryOrderOfTwoThreads() {
    Explored program =
        Explored.members(
            "volatile int v; Object a() { v = 1; v = 2; return 0; } Object b() { v = 3; v = 4; return 0; }"
                + MAIN);
    assertThat(program.plainOutcomes(10_000)).isPresent();
    assertThat(program.runs()).isEqualTo(70);
  }

  /** Each thread has its start and its end: 6! / (2! 2! 2!). */
  @Test
  void aPlainSearchRunsEveryOrderOfThreeThreads() {
    Explored program = Explored.members("Object a() { return 0; }" + MAIN).callersOfA(3);
    assertThat(program.plainOutcomes(10_000)).isPresent();
    assertThat(program.runs()).isEqualTo(90);
  }

  /**
   * The states are a grid of 3 by 3 with 12 edges. A run ends at each edge beyond a tree's 8, and
   * one at the end.
   */
  @Test
  void theReducedSearchTakesEachEdgeBetweenStatesOnce() {
    Explored program =
        Explored.members(
            "volatile int v, w; Object a() { v = 1; v = 2; return 0; } Object b() { w = 1; w = 2; return 0; }"
                + MAIN);
    assertThat(program.outcomes()).containsExactly("a:0 b:0 0");
    assertThat(program.runs()).isEqualTo(12 - 8 + 1);
  }

  /**
   * The states are "3, 2, 1 and 0 to go", with 3 + 2 + 1 edges; a tree has 3 of them. At the start
   * the lock is new, so the 3 pairs of threads are also run back to back, in search of a race.
   */
  @Test
  void alikeThreadsAreSearchedOnceAndACriticalSectionIsOneStep() {
    Explored program =
        Explored.members(
                "int x; synchronized Object a() { x++; return 0; } Object main() { return x; }")
            .callersOfA(3);
    assertThat(program.outcomes()).containsExactly("a:0 a:0 a:0 3");
    assertThat(program.runs()).isEqualTo(6 - 3 + 1 + 3);
  }
}
