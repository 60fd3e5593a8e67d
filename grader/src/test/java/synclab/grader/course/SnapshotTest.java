package synclab.grader.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import synclab.grader.config.Catalog;
import synclab.grader.intake.Intake;
import synclab.grader.intake.Upload;
import synclab.harness.problem.Problem;

class SnapshotTest {
  private static final List<Problem<?>> PROBLEMS =
      List.of(problem("barrier"), problem("h2o"), problem("smokers"));

  private static final Map<String, String> FILES =
      Map.of(
          "Barrier.java", "class Barrier { Gate gate; }",
          "H2O.java", "class H2O { Barrier three; }",
          "Helpers.java", "final class Gate {}",
          "Renamed.java", "class Renamed {}");

  @Test
  void aSaveTouchesOnlyTheProblemsThatMayUseTheFile() {
    assertThat(touchedBy("H2O.java")).containsExactly("h2o");
    assertThat(touchedBy("Barrier.java")).containsExactly("barrier", "h2o");
    assertThat(touchedBy("Helpers.java")).containsExactly("barrier", "h2o", "smokers");
    assertThat(touchedBy("Renamed.java")).containsExactly("smokers");
  }

  @Test
  void aSkeletonIsUntouchedWhateverItsLineEnds() {
    Problem<?> barrier = problem("barrier");
    String skeleton = Texts.skeleton(barrier).orElseThrow();

    assertThat(snapshot(Map.of("Barrier.java", skeleton.replace("\n", "\r\n"))).untouched(barrier))
        .isTrue();
    assertThat(snapshot(FILES).untouched(barrier)).isFalse();
    assertThat(snapshot(Map.of()).untouched(barrier)).isFalse();
  }

  private static List<String> touchedBy(String file) {
    Map<String, String> edited = new HashMap<>(FILES);
    edited.merge(file, " // edit", String::concat);
    return PROBLEMS.stream()
        .filter(
            p -> !snapshot(FILES).fingerprint(p, "").equals(snapshot(edited).fingerprint(p, "")))
        .map(Problem::id)
        .toList();
  }

  private static Snapshot snapshot(Map<String, String> files) {
    List<Upload> uploads =
        files.entrySet().stream()
            .map(file -> new Upload(file.getKey(), file.getValue().getBytes(UTF_8)))
            .toList();
    return new Snapshot(Intake.of(uploads), PROBLEMS);
  }

  private static Problem<?> problem(String id) {
    return Catalog.builtIn().get(id);
  }
}
