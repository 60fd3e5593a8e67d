package synclab.harness.explore;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import synclab.harness.result.Finding;

/** Rewritten code does what the code did, and each run starts afresh. */
class RewritingTest {
  private static final String TWO_ORDERS =
      "volatile int v; Object a() { v = 1; return 0; } Object b() { v = 2; return 0; }";

  @Test
  void staticStateIsNewInEachRun() {
    String members =
        """
        static int count = 40; static final List<Integer> SEEN = new ArrayList<>();
        interface Shared { AtomicInteger N = new AtomicInteger(); }
        enum Single { IT; int uses; }
        enum Plain { ON, OFF }
        static { count++; }
        Object main() {
          SEEN.add(1);
          int k = switch (Plain.valueOf("OFF")) { case ON -> 0; case OFF -> 7; };
          return ++count + " " + SEEN + Shared.N.incrementAndGet() + ++Single.IT.uses + k;
        }""";
    assertThat(
            Explored.members(
                    members
                        + "volatile int v; Object a() { v = 1; return 0; } Object b() { return v; }")
                .outcomes())
        .containsExactly("a:0 b:0 42 [1]117", "a:0 b:1 42 [1]117");
  }

  @Test
  void valuesOnTheOperandStackArePartOfTheState() {
    String members =
        "volatile int v; volatile long w; Object a() { return new long[] {v + 10L * w + (long) (0.5 * v)}[0]; } Object b() { v = 1; v = 0; return 0; } Object main() { return 0; }";
    assertThat(Explored.members(members).outcomes()).containsExactly("a:0 b:0 0", "a:1 b:0 0");
  }

  @Test
  void aThreadCanBlockInsideAJdkCallbackWithoutLosingItsPlace() {
    String members =
        """
        final Semaphore s = new Semaphore(0); volatile int v;
        Object a() { int[] sum = {0}; List.of(s, s).forEach(Semaphore::acquireUninterruptibly); Stream.of(1, 1).forEach(i -> sum[0] += v); return sum[0]; }
        Object b() { s.release(); s.release(); v = 1; return 0; } Object main() { return 0; }""";
    assertThat(Explored.members(members.replace("Stream", "java.util.stream.Stream")).outcomes())
        .containsExactly("a:0 b:0 0", "a:1 b:0 0", "a:2 b:0 0");
  }

  @Test
  void monitorsWorkOnAnyObjectAndThroughAnInterface() {
    String members =
        """
        final Queue<Integer> q = new LinkedList<>();
        Object a() throws Exception { synchronized (q) { while (q.isEmpty()) q.wait(); return q.poll(); } }
        Object b() { synchronized (Program.class) { synchronized ("text") { synchronized (q) { q.add(5); Runnable r = q::notify; r.run(); } } } return 0; }
        synchronized void fail() { throw new IllegalStateException(); }
        Object main() { try { fail(); } catch (IllegalStateException e) {} return Thread.holdsLock(this); }""";
    assertThat(Explored.members(members).outcomes()).containsExactly("a:5 b:0 false");
  }

  @Test
  void identityHashesRepeat() {
    Explored program =
        Explored.members(
            TWO_ORDERS
                + "Object main() { Object p = new Object(), q = new Object(); return p.hashCode() + \" \" + System.identityHashCode(new int[0]) + (p.hashCode() == q.hashCode()); }");
    assertThat(program.outcomes()).singleElement().asString().endsWith("false");
  }

  @Test
  void anUnsupportedApiIsNamedOnlyWhenItIsReached() {
    String parallel = "void unused() {\n List.of(1).parallelStream().count(); }";
    assertThat(Explored.members(parallel + "Object main() { return 0; }").outcomes())
        .containsExactly("0");
    assertThat(
            Explored.members(
                    parallel
                        + "Object main() { try { unused(); } catch (Throwable t) {} return 0; }")
                .outcomes())
        .singleElement()
        .asString()
        .startsWith("UNSUPPORTED line 2")
        .contains("parallelStream");
  }

  @Test
  void somethingForbiddenCannotBeCaught() {
    assertThat(
            Explored.members(
                    "Object main() { while (true) try { System.exit(0); } catch (Throwable t) {} }")
                .outcomes())
        .singleElement()
        .asString()
        .startsWith("FORBIDDEN line 1");
  }

  @Test
  void tooManyThreadsAreForbidden() {
    assertThat(
            Explored.members("Object main() { while (true) new Thread(() -> {}).start(); }")
                .outcomes())
        .singleElement()
        .asString()
        .contains("FORBIDDEN", "more than 200 threads");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return down(n + 1);",
        "try { return down(n); } catch (Throwable t) { return down(n); }"
      })
  void endlessRecursionIsACrash(String body) {
    Finding crash =
        Explored.members("int down(int n) { " + body + " } Object main() { return down(0); }")
            .judge()
            .finding("no-crash")
            .orElseThrow();
    assertThat(crash.message()).contains("StackOverflowError");
  }

  @Test
  void aThreadLeftRunningIsALeakUnlessItIsADaemon() {
    String members =
        "Object main() { Thread t = new Thread(new Semaphore(0)::acquireUninterruptibly); t.setDaemon(%s); t.start(); return 0; }";
    assertThat(Explored.members(members.formatted(false)).outcomes())
        .containsExactly("0", "no-leak");
    assertThat(Explored.members(members.formatted(true)).outcomes()).containsExactly("0");
  }
}
