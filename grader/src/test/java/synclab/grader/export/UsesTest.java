package synclab.grader.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class UsesTest {
  private final Uses uses =
      new Uses(
          Map.of(
              "one/A.java",
                  "/** Unlike B. */ class A { Gate gate; String s = \"B\"; class Node {} Object o = Map.of(A.class, Latch.X); }",
              "one/B.java", "class B { class Lock {} Node node; }",
              "one/Gate.java", "class Gate { Lock lock; Ticket ticket; }",
              "one/Parts.java", "record Ticket(Gate gate) {} enum Other {}",
              "one/Latch.java", "enum Latch { X }",
              "two/Gate.java", "class Gate {}",
              "three/src/lab/C.java", "package lab; import lab.util.*; class C { Pool pool; }",
              "three/src/lab/util/Pool.java", "package lab.util; public class Pool {}",
              "four/src/lab/util/Pool.java", "package lab.util; public class Pool {}"));

  @Test
  void aSolutionNeedsItsOwnHelpersAndNoOtherSolution() {
    assertThat(uses.needs("one/A.java"))
        .containsExactlyInAnyOrder(
            "one/A.java", "one/Gate.java", "one/Parts.java", "one/Latch.java");
    assertThat(uses.needs("one/B.java")).containsExactly("one/B.java");
  }

  @Test
  void followsImportsWithinOneSourceRoot() {
    assertThat(uses.needs("three/src/lab/C.java"))
        .containsExactly("three/src/lab/C.java", "three/src/lab/util/Pool.java");
  }

  @Test
  void findsWhoUsesAHelperEvenThroughACycle() {
    assertThat(uses.outsideUsers("one/Parts.java")).containsExactly("one/A.java");
    assertThat(uses.outsideUsers("two/Gate.java")).isEmpty();
  }
}
