package synclab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import synclab.grader.config.Catalog;
import synclab.grader.testing.Cli;
import synclab.harness.problem.Problem;

class TextsTest {
  @TempDir Path folder;

  static Stream<String> problems() {
    return Catalog.builtIn().problems().stream().map(Problem::id);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyProblemHasItsTexts(String id) {
    Problem<?> problem = Catalog.builtIn().get(id);

    assertThat(Texts.hints(problem)).hasSizeGreaterThanOrEqualTo(3);
    assertThat(Texts.skeleton(problem).orElseThrow())
        .contains("class " + problem.shape().className())
        .doesNotContainPattern("(?m)^package ");
    String shown = new Student(folder).types("show", id).out();
    assertThat(problem.allRules()).allMatch(rule -> shown.contains("`" + rule.id() + "`"));
    assertThat(shown.lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void showsThePrimer() {
    Cli shown = new Student(folder).types("show", "primer");

    assertThat(shown.exitCode()).isZero();
    assertThat(shown.out()).contains("Happens-before", "ABA").doesNotContain("```", "|---|---");
    assertThat(shown.out().lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void aWorkspaceGivesEachProblemsHintsInTurnAndThenStaysAtTheLast() {
    Student student = new Student(folder);
    student.inits("barrier", "h2o");
    Student inSources = new Student(folder.resolve("src/main/java"));

    assertThat(student.types("hint", "barrier").out()).startsWith("Hint 1 of 3: Count the");
    assertThat(inSources.types("hint", "barrier").out()).startsWith("Hint 2 of 3");
    assertThat(student.types("hint", "h2o").out()).startsWith("Hint 1 of 3");
    assertThat(student.types("hint", "barrier", "1").out()).startsWith("Hint 1 of 3");
    assertThat(student.types("hint", "barrier").out()).startsWith("Hint 3 of 3");
    assertThat(student.types("hint", "barrier").out()).startsWith("Hint 3").contains("last hint");
  }

  @Test
  void outsideAWorkspaceHintSaysHowToGoOnAndWritesNothing() {
    Student student = new Student(folder);

    assertThat(student.types("hint", "h2o").out()).startsWith("Hint 1").contains("hint h2o 2");
    assertThat(student.types("hint", "h2o", "4"))
        .isEqualTo(new Cli(2, "", "synclab: h2o has hints 1 to 3, and no 4\n"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedMemoryStartsTheHintsAgain() throws Exception {
    Student student = new Student(folder);
    student.inits("barrier");
    student.types("hint", "barrier");
    student.writes(Workspace.MEMORY, "barrier.hints=\\uZZ");

    assertThat(student.types("hint", "barrier").out()).startsWith("Hint 1");
    assertThat(student.types("hint", "barrier").out()).startsWith("Hint 2");
  }
}
