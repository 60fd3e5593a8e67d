package synclab.grader.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.grader.config.Catalog;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Shape;

/** Keeping a safety rule by doing no work earns nothing, whatever the problem. */
class NoWorkTest {
  static List<String> problems() {
    return Catalog.builtIn().problems().stream().map(Problem::id).toList();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theSkeletonScoresNothing(String id) {
    Problem<?> problem = Catalog.builtIn().get(id);
    assertScoresNothing(problem, Catalog.text(problem, "skeleton.java.txt").orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void doingNothingScoresNothing(String id) {
    Problem<?> problem = Catalog.builtIn().get(id);
    assertScoresNothing(problem, solution(problem.shape(), NoWorkTest::returnAtOnce));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void blockingForEverScoresNothing(String id) {
    Problem<?> problem = Catalog.builtIn().get(id);
    assertScoresNothing(
        problem, solution(problem.shape(), type -> "while (true) LockSupport.park();"));
  }

  private static void assertScoresNothing(Problem<?> problem, String source) {
    ProblemReport report = Gradings.of(problem, source).problems().get(0);
    assertThat(report.verdict())
        .as("%s: %s", problem.id(), Outcomes.describe(report))
        .isEqualTo(Verdict.FAIL);
    assertThat(report.score()).as(problem.id()).isZero();
  }

  /**
   * A class of this shape, whose methods have the body that {@code body} gives for their return
   * type.
   */
  private static String solution(Shape<?> shape, Function<Class<?>, String> body) {
    StringBuilder text = new StringBuilder("class " + shape.className() + " {\n");
    text.append(shape.className()).append(parameters(shape.constructors().get(0))).append(" {}\n");
    for (Method method : shape.calls().getMethods()) {
      text.append(
          "%s %s%s { %s }\n"
              .formatted(
                  method.getGenericReturnType().getTypeName(),
                  method.getName(),
                  parameters(List.of(method.getGenericParameterTypes())),
                  body.apply(method.getReturnType())));
    }
    return text.append("}\n").toString();
  }

  private static String parameters(List<? extends Type> types) {
    return IntStream.range(0, types.size())
        .mapToObj(i -> types.get(i).getTypeName() + " p" + i)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String returnAtOnce(Class<?> type) {
    if (type == void.class) {
      return "";
    }
    return type == boolean.class
        ? "return false;"
        : type.isPrimitive() ? "return 0;" : "return null;";
  }
}
