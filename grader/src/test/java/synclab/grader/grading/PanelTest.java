package synclab.grader.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.grading.Results.halted;
import static synclab.grader.grading.Results.ran;

import java.util.List;
import org.junit.jupiter.api.Test;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Halt;

class PanelTest {
  @Test
  void quickIsTheExplorerAlone() {
    assertThat(Panel.convene(true, Results::ran))
        .extracting(EngineResult::engine)
        .containsExactly("explorer");
  }

  @Test
  void whatTheExplorerSawDecidesWhoElseRuns() {
    assertThat(runAfter(ran("explorer"))).containsExactly("explorer", "lincheck", "stress");
    assertThat(runAfter(ran("explorer", "molecules")))
        .containsExactly("explorer", "lincheck", "stress");
    assertThat(runAfter(ran("explorer", "progress"))).containsExactly("explorer");
    assertThat(runAfter(halted("explorer", Halt.Kind.FORBIDDEN))).containsExactly("explorer");
    assertThat(runAfter(halted("explorer", Halt.Kind.UNSUPPORTED)))
        .containsExactly("explorer", "stress");
  }

  @Test
  void aLaterEngineThatBreaksDownIsSkipped() {
    List<EngineResult> results =
        Panel.convene(
            false,
            engine -> engine.equals("lincheck") ? halted(engine, Halt.Kind.ERROR) : ran(engine));

    assertThat(results)
        .allMatch(result -> result.halt() == null)
        .extracting(EngineResult::skipped)
        .containsExactly(null, "Stopped.", null);
  }

  @Test
  void aForbiddenActCountsUnderAnyEngine() {
    List<EngineResult> results =
        Panel.convene(
            false,
            engine -> engine.equals("stress") ? halted(engine, Halt.Kind.FORBIDDEN) : ran(engine));

    assertThat(results.get(2).halt().kind()).isEqualTo(Halt.Kind.FORBIDDEN);
  }

  private static List<String> runAfter(EngineResult explorer) {
    return Panel.convene(false, engine -> engine.equals("explorer") ? explorer : ran(engine))
        .stream()
        .filter(result -> result.skipped() == null)
        .map(EngineResult::engine)
        .toList();
  }
}
