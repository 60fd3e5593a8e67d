package synclab.harness.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import synclab.harness.result.Coverage;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Step;

/**
 * Runs the programs in this package's {@code .txt} resources. Each starts with {@code # title}, and
 * may state, before its code:
 *
 * <ul>
 *   <li>{@code gives:} all of its outcomes, separated by {@code |}. Without it, the one outcome is
 *       the JDK's.
 *   <li>{@code breaks:} the rules that it breaks. It is then not run on the JDK, where it may hang.
 *   <li>{@code says:} a step in the trace of its first finding.
 *   <li>{@code unsupported:} what it reaches on its last line.
 *   <li>{@code sampled:} why not every schedule can be covered.
 *   <li>{@code since:} the JDK that it needs.
 * </ul>
 */
class ConformanceTest {
  private static final List<String> FILES =
      List.of(
          "threads",
          "atomics",
          "locks",
          "synchronizers",
          "queues",
          "collections",
          "executors",
          "environment");
  private static final String HEADER = "(gives|breaks|says|unsupported|sampled|since): .*";

  private record Case(String title, List<String> headers, String code) {
    static Case parse(String file, String text) {
      List<String> lines = text.strip().lines().toList();
      List<String> headers =
          lines.stream().skip(1).takeWhile(line -> line.matches(HEADER)).toList();
      return new Case(
          file + ": " + lines.get(0),
          headers,
          String.join("\n", lines.subList(1 + headers.size(), lines.size())));
    }

    List<String> stated(String key) {
      return headers.stream()
          .filter(header -> header.startsWith(key + ":"))
          .flatMap(header -> Stream.of(header.substring(key.length() + 1).split("\\|")))
          .map(String::strip)
          .toList();
    }

    boolean compilesHere() {
      return stated("since").stream()
          .allMatch(jdk -> Runtime.version().feature() >= Integer.parseInt(jdk));
    }
  }

  @TestFactory
  Stream<DynamicTest> eachProgramBehavesAsStated() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String file : FILES) {
      try (InputStream in = ConformanceTest.class.getResourceAsStream(file + ".txt")) {
        Stream.of(new String(in.readAllBytes(), UTF_8).split("(?m)^# "))
            .skip(1)
            .map(text -> Case.parse(file, text))
            .filter(Case::compilesHere)
            .forEach(cases::add);
      }
    }
    Programs programs = new Programs(cases.stream().map(Case::code).toList());
    return IntStream.range(0, cases.size())
        .mapToObj(i -> dynamicTest(cases.get(i).title(), () -> check(cases.get(i), programs, i)));
  }

  private static void check(Case stated, Programs programs, int index) {
    Programs.Explored explored = programs.explore(index);
    EngineResult result = explored.result();
    if (!stated.stated("unsupported").isEmpty()) {
      assertThat(result.halt()).isNotNull();
      Halt halt = Objects.requireNonNull(result.halt());
      assertThat(halt.kind()).as(halt.message()).isEqualTo(Halt.Kind.UNSUPPORTED);
      assertThat(halt.message()).contains(stated.stated("unsupported"));
      assertThat(Objects.requireNonNull(halt.place()).line())
          .isEqualTo(stated.code().lines().count());
      return;
    }
    assertThat(result.halt()).isNull();
    assertThat(result.findings().stream().map(Finding::rule))
        .as("%s", result.findings().stream().map(Finding::message).toList())
        .containsExactlyInAnyOrderElementsOf(stated.stated("breaks"));
    if (!result.findings().isEmpty()) {
      assertThat(result.findings().get(0).trace().steps().stream().map(Step::text))
          .containsAll(stated.stated("says"));
      return;
    }
    List<String> gives = stated.stated("gives");
    String real = programs.runOnJdk(index);
    assertThat(explored.outcomes())
        .containsExactlyInAnyOrderElementsOf(gives.isEmpty() ? List.of(real) : gives)
        .contains(real);
    assertThat(result.coverage().stream().map(Coverage::whyNot).filter(Objects::nonNull))
        .containsExactlyElementsOf(stated.stated("sampled"));
  }
}
