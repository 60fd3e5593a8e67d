package synclab.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** What must hold between the problems, and between them and the docs. */
class CatalogueTest {
  private static final List<Problem<?>> PROBLEMS =
      ServiceLoader.load(Problem.class).stream()
          .<Problem<?>>map(ServiceLoader.Provider::get)
          .toList();

  @Test
  void noSolutionHasAnotherProblemsShapeToo() {
    assertThat(PROBLEMS).hasSizeGreaterThan(1);
    for (Problem<?> solved : PROBLEMS) {
      List<String> offered = methods(solved).map(Method::getName).toList();
      assertThat(PROBLEMS)
          .filteredOn(
              problem ->
                  methods(problem)
                      .allMatch(
                          method ->
                              method.isAnnotationPresent(OptionalMethod.class)
                                  || offered.contains(method.getName())))
          .extracting(Problem::id)
          .containsExactly(solved.id());
    }
  }

  @Test
  void everyStatementExplainsEveryRule() throws IOException {
    for (Problem<?> problem : PROBLEMS) {
      try (InputStream in = problem.getClass().getResourceAsStream("statement.md")) {
        String statement = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        assertThat(problem.allRules())
            .allSatisfy(rule -> assertThat(statement).contains("- `" + rule.id() + "`"));
      }
    }
  }

  @Test
  void theSecondTracksTableHasEveryRule() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("../docs/second-track.md"));
    assertThat(PROBLEMS)
        .filteredOn(problem -> problem.order() > 100)
        .hasSize(9)
        .allSatisfy(
            problem -> {
              String[] cells =
                  lines.stream()
                      .filter(line -> line.startsWith("| `" + problem.id() + "` |"))
                      .findFirst()
                      .orElseThrow()
                      .split("\\|", -1);
              assertThat(quoted(cells[3])).isEqualTo(ruleIds(problem, Rule::required));
              assertThat(quoted(cells[4])).isEqualTo(ruleIds(problem, rule -> !rule.required()));
            });
  }

  private static Stream<Method> methods(Problem<?> problem) {
    return Stream.of(problem.shape().calls().getMethods());
  }

  private static List<String> ruleIds(Problem<?> problem, Predicate<Rule> wanted) {
    return problem.rules().stream().filter(wanted).map(Rule::id).toList();
  }

  private static List<String> quoted(String cell) {
    return Pattern.compile("`(.+?)`").matcher(cell).results().map(id -> id.group(1)).toList();
  }
}
