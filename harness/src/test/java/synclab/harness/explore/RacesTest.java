package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.harness.result.EngineResult;

/** Happens-before on fields, array elements and the JDK's unsafe objects. */
class RacesTest {
  private static final String FIELDS =
      """
      int x; static long total; volatile boolean ready; final Object m = new Object(), n = new Object();
      final int[] cells = new int[2]; final Deque<Integer> queue = new ArrayDeque<>(List.of(1));
      final List<Integer> list = new ArrayList<>(List.of(0, 0)); final Map<Integer, Integer> map = new HashMap<>(Map.of(0, 0, 1, 0));
      final Semaphore two = new Semaphore(2), one = new Semaphore(1); final StringBuilder text = new StringBuilder();
      static class Stack2 extends ArrayList<Integer> {} final Stack2 own = new Stack2();
      Object main() { return 0; }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x++; | x++;",
        "total++; | long t = total;",
        "cells[1] = 1; | int t = cells[1];",
        "queue.add(1); | queue.isEmpty();",
        "for (int i : queue) {} | queue.poll();",
        "String s = \"\" + queue; | queue.poll();",
        "new ArrayList<>(queue); | queue.poll();",
        "list.set(0, 1); | list.get(0);",
        "list.set(0, 1); | list.contains(1);",
        "map.put(7, 1); | map.get(0);",
        "text.append(1); | text.length();",
        "own.add(1); | own.size();",
        "synchronized (m) { x++; } | synchronized (n) { x++; }",
        "two.acquire(); x++; two.release(); | two.acquire(); x++; two.release();",
        "ready = true; x = 1; | if (ready) { int t = x; }",
        "x = 1; Thread.sleep(1000); | Thread.sleep(2000); int t = x;"
      })
  void races(String threads) {
    assertThat(outcomes(threads)).contains("race-free");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int t = x; | int t = x;",
        "cells[0] = 1; | cells[1] = 1;",
        "queue.size(); | for (int i : queue) {}",
        "list.set(0, 1); | list.set(1, list.get(1) + list.size());",
        "map.put(0, 1); | map.put(1, map.get(1));",
        "synchronized (m) { x++; } | synchronized (m) { x++; }",
        "one.acquire(); x++; one.release(); | one.acquire(); x++; one.release();",
        "x = 1; ready = true; | if (ready) { int t = x; }",
        "x = 1; Thread t = new Thread(() -> x++); t.start(); t.join(); x++; | "
      })
  void doesNotRace(String threads) {
    assertThat(outcomes(threads)).containsExactly("a:0 b:0 0");
  }

  @Test
  void aRaceShowsBothAccessesAndThenWhatItLeadsTo() {
    EngineResult result =
        Explored.members(
                "int x;\n Object a() { x++; return 0; }\n Object b() { x++; return 0; } Object main() { return x; }")
            .judge();
    assertThat(result.finding("race-free").orElseThrow().message())
        .contains("Data race on x", "at line 2", "at line 3");
    assertThat(result.finding("= a:0 b:0 1")).as("the lost update").isPresent();
    assertThat(result.exhaustive("progress")).isFalse();
  }

  @Test
  void aThreadThatTheConstructorStartsCanSeeAFinalFieldUnset() {
    String members =
        "final Object late; Program() { new Thread(this::look).start(); late = 1; } void look() { Object o = late; } Object main() { return 0; }";
    assertThat(Explored.members(members).outcomes()).contains("race-free");
  }

  private static Set<String> outcomes(String threads) {
    int bar = threads.indexOf('|');
    return Explored.members(
            FIELDS
                + "Object a() throws Exception { "
                + threads.substring(0, bar)
                + " return 0; } Object b() throws Exception { "
                + threads.substring(bar + 1)
                + " return 0; }")
        .outcomes();
  }
}
