package synclab.harness.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Opcodes;
import synclab.harness.problem.Features;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Shape;
import synclab.harness.real.SolutionLoader;
import synclab.harness.result.Place;

class SolutionsTest {
  public interface Box {
    void put(int item);

    int take();

    @OptionalMethod("try")
    boolean tryPut(int item);

    @OptionalMethod("try")
    Integer tryTake();
  }

  public interface Mapper {
    long apply(Object seed, long amount, Function<Object, Integer> size);

    Supplier<String> name();
  }

  private static final Shape<Box> BOX = Shape.of(Box.class, "Box", int.class).orConstructor();
  private static final String METHODS =
      "int v; void put(int x) { v += x; } int take() { return v; }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package a.b; public class Any { Any(int n) { v = n; } " + METHODS + " }",
        "class P { private int v; private P(int n) throws Exception { v = n; } private void put(int x) { v += x; } private int take() throws Throwable { return v; } }",
        "class Outer { private static class Nested { Nested(int n) { v = n; } " + METHODS + " } }",
        "class A { private A() {} private class B { private class C { C(int n) { v = n; } "
            + METHODS
            + " } } }",
        "abstract class Base { "
            + METHODS
            + " } class Leaf extends Base { Leaf(int n) { v = n; } }",
        "interface Has { int[] v(); default void put(int x) { v()[0] += x; } default int take() { return v()[0]; } } record R(int[] v) implements Has { R(int n) { this(new int[] {n}); } }",
        "class S { static int v; S(int n) { v = n; } static void put(int x) { v += x; } static int take() { return v; } }",
        "class B { int v; B(Integer n) { v = n; } long put(Integer x) { return v += x; } Integer take() { return v; } }",
        "class G<T> { Object v; G(int n) { v = n; } void put(T x) { v = (Integer) v + (Integer) x; } T take() { return (T) v; } }",
        "class O { O(int n) { v = n; } void put(Object x) { throw new Error(); } " + METHODS + " }",
        "class Q extends LinkedBlockingDeque<Integer> { Q(int n) { add(n + 4); } }",
        "class Main { static void main() { class Local { Local(int n) { v = n; } "
            + METHODS
            + " } } }",
        "package java.extra; class J { J(int n) { v = n; } " + METHODS + " }",
        "package synclab.harness.code; class Guard { Guard(int n) { v = n; } " + METHODS + " }"
      })
  void bridgesToAClassHoweverItIsWritten(String source) {
    Box box = construct(BOX, Compiled.solution(BOX, source), 3);
    box.put(4);
    assertThat(box.take()).isEqualTo(7);
  }

  @Test
  void bridgesWideGenericAndFunctionalTypes() {
    Shape<Mapper> shape = Shape.of(Mapper.class, "Mapper", String.class);
    Mapper mapper =
        construct(
            shape,
            Compiled.solution(
                shape,
                """
        import java.util.function.*;
        record M<T>(CharSequence text) {
          Long apply(T seed, long amount, Function<T, Integer> size) { return amount + size.apply(seed); }
          Supplier<String> name() { return text::toString; }
        }
        """),
            "m");
    assertThat(mapper.apply("abc", 1L << 40, seed -> seed.toString().length()))
        .isEqualTo((1L << 40) + 3);
    assertThat(mapper.name().get()).isEqualTo("m");
  }

  @Test
  void inheritsAProtectedMethodFromAnotherPackage() {
    Box box =
        construct(
            BOX,
            Compiled.solution(
                BOX,
                "package a; public abstract class Base { protected void put(int x) {} protected int take() { return 5; } }",
                "package b; class Leaf extends a.Base {}"));
    assertThat(box.take()).isEqualTo(5);
  }

  @Test
  void featuresTellTheConstructorsAndOnlyWholeOptions() {
    assertThat(features("boolean tryPut(int x) { return true; }"))
        .isEqualTo(new Features(Set.of(1), Set.of()));
    assertThat(
            features("boolean tryPut(int x) { return true; } int tryTake() { return -1; }")
                .optional())
        .isEmpty();
    assertThat(
            features(
                "B() {} B(int n) {} boolean tryPut(int x) { return true; } Integer tryTake() { return null; }"))
        .isEqualTo(new Features(Set.of(0, 1), Set.of("try")));
  }

  @Test
  void theSkeletonsNameWinsAndOtherwiseTheCandidatesAreNamed() {
    String two = "class A { " + METHODS + " }\nclass B { " + METHODS + " }\n";
    assertThat(Compiled.solution(BOX, two + "class Box { " + METHODS + " }").className())
        .isEqualTo("Box");
    assertThat(Solutions.find(BOX, Compiled.classes(two)))
        .isEqualTo(
            new Match.Ambiguous(
                List.of(
                    new Match.Candidate("A", new Place("Source.java", 1)),
                    new Match.Candidate("B", new Place("Source.java", 2)))));
  }

  @Test
  void aNearMissShowsWhatDiffersAndWhere() {
    Match.Missing missing =
        missing(
            "class Helper { void run() {} }\nclass Mine {\n void put(int x) {}\n String Take() { return null; } }");
    assertThat(missing.expected())
        .containsExactly("Box(int) or Box()", "void put(int)", "int take()");
    assertThat(missing.nearest().className()).isEqualTo("Mine");
    assertThat(missing.nearest().place()).isEqualTo(new Place("Source.java", 4));
    assertThat(missing.nearest().differences())
        .containsExactly("String Take() should be int take().");
    assertThat(missing.nearest().attempt()).isTrue();
  }

  @Test
  void tellsAnAttemptFromAnUnrelatedClass() {
    assertThat(missing("class Other { void run() {} }").nearest()).isNull();
    assertThat(missing("class Cache { void put(String a, String b) {} }").nearest().attempt())
        .isFalse();
    assertThat(missing("class Box {}").nearest().attempt()).isTrue();
    assertThat(missing("abstract class A { " + METHODS + " }").nearest().differences())
        .singleElement()
        .asString()
        .contains("abstract");
    assertThat(missing("class A { A(String s) {} " + METHODS + " }").nearest().differences())
        .containsExactly("A has no constructor A(int) or A().");
    assertThat(
            missing("class A { A(String s) {} class B { " + METHODS + " } }")
                .nearest()
                .differences())
        .singleElement()
        .asString()
        .contains("make it static");
  }

  @Test
  void aMethodReferenceBecomesACallAtItsLine() {
    Box box =
        construct(
            BOX,
            Compiled.solution(
                BOX,
                """
        class Box {
          void put(int x) { java.util.function.IntFunction<ArrayList<String>> make = ArrayList::new;
            make.apply(x); }
          int take() { Deque<Integer> none = new ArrayDeque<>();
            java.util.function.IntSupplier first = none::remove;
            return first.getAsInt(); }
        }
        """));
    assertThatThrownBy(() -> box.put(-1))
        .satisfies(e -> assertThat(SolutionLoader.place(e.getStackTrace()).line()).isEqualTo(2));
    assertThatThrownBy(box::take)
        .satisfies(e -> assertThat(SolutionLoader.place(e.getStackTrace()).line()).isEqualTo(5));
  }

  @Test
  void theIndexResolvesMembersThroughTheJdk() {
    ClassIndex index =
        new ClassIndex(
            Compiled.classes(
                "class A extends ReentrantLock { volatile int n; } class B extends A {} class C extends A {}"));
    assertThat(index.method("B", "lock", "()V").orElseThrow().owner())
        .isEqualTo("java/util/concurrent/locks/ReentrantLock");
    assertThat(index.method("java/util/List", "wait", "()V").orElseThrow().owner())
        .isEqualTo("java/lang/Object");
    assertThat(index.field("B", "n", "I"))
        .contains(new ClassIndex.Member("A", "n", "I", Opcodes.ACC_VOLATILE));
    assertThat(index.isSubtype("B", "java/util/concurrent/locks/Lock")).isTrue();
    assertThat(index.commonSuperclass("B", "C")).isEqualTo("A");
    assertThat(index.method("B", "absent", "()V")).isEmpty();
  }

  private static Features features(String members) {
    return Compiled.solution(BOX, "class B { " + METHODS + members + " }").features();
  }

  private static Match.Missing missing(String source) {
    return (Match.Missing) Solutions.find(BOX, Compiled.classes(source));
  }

  private static <S> S construct(Shape<S> shape, Solution solution, Object... arguments) {
    Adapter adapter =
        new SolutionLoader(solution.classes(), shape.calls()).adapter(solution.adapterName());
    adapter.construct(arguments);
    return shape.calls().cast(adapter);
  }
}
