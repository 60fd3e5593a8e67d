package synclab.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import synclab.grader.config.Catalog;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.problems.h2o.H2OProblem;

class PortabilityTest {
  private static final Features USUAL = new Features(Set.of(0), Set.of());

  @Test
  void keepsTheScenariosThatOnlyStartAndJoinThreads() {
    assertThat(Portability.of(new H2OProblem(), USUAL).names())
        .containsExactly("1 molecule", "2 molecules", "3 molecules");
  }

  @Test
  void keepsEachScenarioOfEveryProblemOrSaysWhyNot() {
    for (Problem<?> problem : Catalog.builtIn().problems()) {
      Portability portability = Portability.of(problem, USUAL);
      assertThat(portability.kept().size() + portability.leftOut().size())
          .as(problem.id())
          .isEqualTo(problem.scenarios(USUAL).size());
    }
  }
}
