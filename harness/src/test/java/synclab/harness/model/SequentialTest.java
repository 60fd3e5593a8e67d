package synclab.harness.model;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Calls each method of a class on one thread, in a seeded order and with seeded arguments, and
 * expects the results and exceptions of the JDK's class from its model.
 */
class SequentialTest {
  private static final int ROUNDS = Integer.getInteger("synclab.rounds", 3);
  private static final long SEED = Long.getLong("synclab.seed", 1);
  private static final int CALLS_PER_METHOD = 25;

  /** Calls that may wait for ever, or whose result the JDK leaves open. */
  private static final String SKIPPED =
      "wait|notify.*|getClass|hashCode|take.*|put(First|Last)|transfer|acquire.*|await.*|arriveAndAwait.*"
          + "|.*[sS]tream|spliterator|newCondition|getRoot|weakCompare.*";

  private static final Map<String, List<String>> ARGUMENTS =
      Map.ofEntries(
          entry("int", List.of("0", "1", "2", "3", "-1")),
          entry("long", List.of("0L", "1L", "-1L")),
          entry("double", List.of("0.5", "2.0")),
          entry("boolean", List.of("true", "false")),
          entry(
              "Object",
              List.of(
                  "(Object) 1",
                  "(Object) 2",
                  "(Object) 3",
                  "(Object) 4",
                  "(Object) 2",
                  "(Object) 1",
                  "(Object) null")),
          entry("Object[]", List.of("new Integer[0]")),
          entry("int[]", List.of("new int[1]")),
          entry("boolean[]", List.of("new boolean[1]")),
          entry("TimeUnit", List.of("NANOSECONDS")),
          entry(
              "Collection",
              List.of("new ArrayList(List.of(1, 3))", "new ArrayList(List.of(2, 4, 2))")),
          entry("Map", List.of("new TreeMap(Map.of(1, 2, 3, 4))")),
          entry("Comparator", List.of("Comparator.reverseOrder()")),
          entry("Consumer", List.of("p -> see(p)")),
          entry("BiConsumer", List.of("(p, q) -> see(p + \"=\" + q)")),
          entry("Predicate", List.of("Integer.valueOf(2)::equals")),
          entry("Function", List.of("p -> 3", "p -> null")),
          entry("BiFunction", List.of("(p, q) -> 4", "(p, q) -> p")),
          entry("UnaryOperator", List.of("p -> 2")),
          entry("BinaryOperator", List.of("(p, q) -> q")),
          entry("IntUnaryOperator", List.of("p -> p + 2")),
          entry("IntBinaryOperator", List.of("(p, q) -> p - q")),
          entry("LongUnaryOperator", List.of("p -> p + 2")),
          entry("LongBinaryOperator", List.of("(p, q) -> p - q")));

  private static final String SHOW =
      """
      Object show(Object value) {
        if (value instanceof Object[] array) return Arrays.toString(array);
        if (value instanceof Enumeration all) return Collections.list(all);
        if (!(value instanceof Iterator all)) return value;
        List list = new ArrayList();
        while (all.hasNext()) list.add(all.next());
        return list;
      }
      """;

  /** A type, how to make one, and the further methods to leave out. */
  private record Subject(String type, String creation, String skipped) {
    static Subject of(String type, String arguments, String skipped) {
      return new Subject(type, "new " + type + "(" + arguments + ")", skipped);
    }
  }

  private static final String ATOMIC = "java.util.concurrent.atomic.";
  private static final String CONCURRENT = "java.util.concurrent.";
  private static final List<Subject> SUBJECTS =
      List.of(
          Subject.of(ATOMIC + "AtomicInteger", "1", ""),
          Subject.of(ATOMIC + "AtomicLong", "1", ""),
          Subject.of(ATOMIC + "AtomicBoolean", "", ""),
          Subject.of(ATOMIC + "AtomicReference", "1", ""),
          Subject.of(ATOMIC + "AtomicIntegerArray", "new int[] {1, 2, 3}", ""),
          Subject.of(ATOMIC + "AtomicLongArray", "3", ""),
          Subject.of(ATOMIC + "AtomicReferenceArray", "3", ""),
          Subject.of(ATOMIC + "AtomicStampedReference", "1, 1", "toString"),
          Subject.of(ATOMIC + "AtomicMarkableReference", "1, true", "toString"),
          Subject.of(ATOMIC + "LongAdder", "", ""),
          Subject.of(ATOMIC + "DoubleAdder", "", ""),
          Subject.of(ATOMIC + "LongAccumulator", "Long::sum, 3", ""),
          Subject.of(ATOMIC + "DoubleAccumulator", "Double::max, 1", ""),
          Subject.of(CONCURRENT + "Semaphore", "2, true", "toString"),
          Subject.of(CONCURRENT + "CountDownLatch", "2", "toString"),
          Subject.of(CONCURRENT + "Phaser", "2", "toString|forceTermination"),
          Subject.of(CONCURRENT + "locks.ReentrantLock", "", "toString"),
          Subject.of(CONCURRENT + "ArrayBlockingQueue", "3, true", "put"),
          Subject.of(CONCURRENT + "LinkedBlockingQueue", "3", "put"),
          Subject.of(CONCURRENT + "LinkedBlockingDeque", "4", "put|addAll"),
          Subject.of(CONCURRENT + "PriorityBlockingQueue", "", "iterator|toArray|toString|forEach"),
          Subject.of(CONCURRENT + "SynchronousQueue", "", "put"),
          Subject.of(CONCURRENT + "LinkedTransferQueue", "List.of(1, 2)", ""),
          Subject.of(CONCURRENT + "ConcurrentLinkedQueue", "", ""),
          Subject.of(CONCURRENT + "ConcurrentLinkedDeque", "", ""),
          Subject.of(CONCURRENT + "ConcurrentHashMap", "", ""),
          Subject.of(CONCURRENT + "ConcurrentSkipListMap", "", ""),
          Subject.of(CONCURRENT + "ConcurrentSkipListSet", "", ""),
          Subject.of(CONCURRENT + "CopyOnWriteArrayList", "", "subList|reversed"),
          Subject.of(CONCURRENT + "CopyOnWriteArraySet", "", ""),
          Subject.of("java.util.Stack", "", ""),
          Subject.of("java.util.Hashtable", "", "toString|key.*|values|e[nl].*|forEach|merge"),
          new Subject("java.util.Set", "ConcurrentHashMap.newKeySet()", ""),
          new Subject("java.util.List", "Collections.synchronizedList(new ArrayList())", ""),
          new Subject("java.util.Map", "Collections.synchronizedMap(new TreeMap())", ""));

  @TestFactory
  Stream<DynamicTest> eachCallGivesWhatTheJdkGives() throws ClassNotFoundException {
    List<String> bodies = new ArrayList<>();
    for (Subject subject : SUBJECTS) {
      bodies.add(program(subject));
    }
    Programs programs = new Programs(bodies);
    return IntStream.range(0, bodies.size())
        .mapToObj(i -> dynamicTest(SUBJECTS.get(i).creation(), () -> check(programs, i)));
  }

  private static void check(Programs programs, int index) {
    Programs.Explored explored = programs.explore(index);
    assertThat(explored.result().halt()).isNull();
    assertThat(explored.result().findings()).isEmpty();
    assertThat(explored.outcomes()).hasSize(1);
    List<String> modelled = List.of(explored.outcomes().iterator().next().split(" ;"));
    List<String> real = List.of(programs.runOnJdk(index).split(" ;"));
    assertThat(modelled).hasSameSizeAs(real).hasSizeGreaterThan(ROUNDS);
    for (int i = 1; i < real.size(); i++) {
      assertThat(modelled.get(i))
          .as("after %s", real.subList(Math.max(0, i - 5), i))
          .isEqualTo(real.get(i));
    }
  }

  private static String program(Subject subject) throws ClassNotFoundException {
    Class<?> type = Class.forName(subject.type());
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
            .filter(method -> !method.getName().matches(SKIPPED + "|" + subject.skipped()))
            .filter(
                method ->
                    Stream.of(method.getParameterTypes())
                        .allMatch(p -> ARGUMENTS.containsKey(p.getSimpleName())))
            .filter(method -> !Surface.isKnowinglyAbsent(type, method))
            .sorted(Comparator.comparing(Method::toString))
            .collect(Collectors.toList());
    Random random = new Random(SEED);
    List<String> calls = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      Collections.shuffle(methods, random);
      methods.forEach(method -> calls.add(call(method, random)));
    }
    StringBuilder parts = new StringBuilder();
    StringBuilder main = new StringBuilder();
    for (int from = 0; from < calls.size(); from += CALLS_PER_METHOD) {
      String part =
          String.join("\n", calls.subList(from, Math.min(calls.size(), from + CALLS_PER_METHOD)));
      parts.append("void part%d(%s s) { %s }\n".formatted(from, subject.type(), part));
      main.append("part%d(s);".formatted(from));
    }
    return "new Object() { %s %s void all(%s s) { %s } }.all(%s);"
        .formatted(SHOW, parts, subject.type(), main, subject.creation());
  }

  private static String call(Method method, Random random) {
    String call =
        Stream.of(method.getParameterTypes())
            .map(parameter -> ARGUMENTS.getOrDefault(parameter.getSimpleName(), List.of()))
            .map(choices -> choices.get(random.nextInt(choices.size())))
            .collect(Collectors.joining(", ", "s." + method.getName() + "(", ")"));
    return "try { see(\";%s\"); %s; } catch (Exception e) { see(e.getClass().getSimpleName()); }"
        .formatted(
            call.replace("\"", "'"),
            method.getReturnType() == void.class ? call : "see(show(" + call + "))");
  }
}
