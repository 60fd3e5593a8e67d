package synclab.grader.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.UsageException;
import synclab.harness.problem.Problem;

class CourseFileTest {
  @TempDir Path dir;

  @Test
  void theExampleInTheDocsMeansWhatTheDocsSay() throws IOException {
    String page = Files.readString(Path.of("../docs/course-file.md"));
    Course course = read(page.substring(page.indexOf("```toml") + 7, page.indexOf("```\n")));

    assertThat(course.assigned().keySet()).containsExactly("barrier", "h2o", "philosophers");
    assertThat(course.terms("barrier"))
        .isEqualTo(
            new Terms(20, Map.of(), Set.of(), Set.of("no-busy-wait", "own-work"), Style.MONITOR));
    assertThat(course.terms("h2o").points()).isEqualTo(30);
    assertThat(course.terms("h2o").skip()).containsExactly("full-set");
    assertThat(course.terms("philosophers").points()).isEqualTo(50);
    assertThat(course.terms("philosophers").rulePoints()).containsEntry("progress", 20);
    assertThat(course.release()).isEqualTo(17);
    assertThat(course.budgetPercent()).isEqualTo(200);
    assertThat(course.limits()).isEqualTo(new Limits(512, 100, 120));
  }

  @Test
  void problemsMayBeAPlainList() throws IOException {
    Course course = read("problems = ['smokers', 'h2o']\npoints = 10");

    assertThat(course.problems()).extracting(Problem::id).containsExactly("smokers", "h2o");
    assertThat(course.terms("h2o").points()).isEqualTo(10);
  }

  @Test
  void anEmptyFileMeansTheDefaults() throws IOException {
    assertThat(read(""))
        .usingRecursiveComparison()
        .ignoringFields("file", "catalog")
        .isEqualTo(Course.defaults());
  }

  @Test
  void aFileFromNotepadReadsTheSame() throws IOException {
    Path file =
        Files.write(
            dir.resolve("c.toml"),
            "\uFEFF# caf\u00e9\r\npoints\u00a0= 40\r\n".getBytes(StandardCharsets.UTF_16LE));

    assertThat(Course.read(file).terms("h2o").points()).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      version = 2;future = 1                           | 1: this file is of version 2
      version = 1;stlye = 'monitor'                    | 2: unknown key 'stlye'; choose from
      ;;style = 'semaphore'                            | 3: unknown style 'semaphore'; did you mean 'semaphores'?
      ;problems = ['h20']                              | 2: unknown problem 'h20'; did you mean 'h2o'?
      [problems.h2o];[problems.barier]                 | 2: unknown problem 'barier'
      [problems.h2o];skip = ['forks']                  | 2: unknown rule 'forks'
      [problems.h2o];points = '10'                     | 2: points must be a whole number
      [problems.h2o];points = 2.5                      | 2: points must be a whole number
      [problems.h2o];points = 3                        | 2: 5 rules of h2o cannot share 3 points
      [problems.h2o.rules];molecule = 1                | 2: unknown rule 'molecule'; did you mean 'molecules'?
      [problems.h2o.rules];no-leak = 1                 | 2: no-leak is advisory
      skip = ['progress'];[problems.h2o.rules];progress = 1 | 3: progress is skipped
      [problems.h2o];points = 9;rules.progress = 10    | 2: h2o is worth 9 points, but its rules add up to 10
      require = ['no-leak'];skip = ['no-leak']         | 2: no-leak is both skipped and required
      require = 'no-leak'                              | 1: require must be a list
      [limits];memory-mb = 1                           | 2: memory-mb must be a whole number from 128
      [budget];thorough = 'yes'                        | 2: thorough must be true or false
      budget = 3                                       | 1: budget must be a table
      ;jars = ['none.jar']                             | 2: there is no jar at
      jars = ['course.toml']                           | 1: course.toml cannot be read as a jar
      points = 10;points = 20                          | 2:
      ;style = monitor                                 | 2:
      """)
  void aMistakeIsNamedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(dir.resolve("course.toml") + ":" + message);
  }

  private Course read(String text) throws IOException {
    return Course.read(Files.writeString(dir.resolve("course.toml"), text));
  }
}
