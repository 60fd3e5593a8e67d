package synclab.grader.course;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.config.Catalog;
import synclab.grader.selfcheck.Gradings;
import synclab.grader.selfcheck.Reference;
import synclab.harness.problem.Problem;
import synclab.harness.result.Diagnosis;

/** The grader calls each well-known mistake by its name. */
class DiagnosesTest {
  @ParameterizedTest
  @CsvSource({
    "philosophers,      LeftThenRight,        LOCK_ORDER_CYCLE",
    "producer-consumer, WaitsHoldingMutex,    WAITS_HOLDING_LOCK",
    "barbershop,        LeavesWithTheMutex,   LOCK_NEVER_RELEASED",
    "smokers,           LateSmokerMissesOut,  LOST_WAKE_UP",
    "producer-consumer, SingleNotify,         WRONG_WAITER",
    "philosophers,      IfInsteadOfWhile,     IF_AROUND_WAIT",
    "barrier,           TrustsTheWakeUp,      SPURIOUS_WAKE_UP",
    "fifo-semaphore,    Barging,              BARGING",
    "readers-writers,   UnguardedReaderCount, DATA_RACE",
  })
  void namesThePattern(String id, String name, Diagnosis.Pattern pattern) {
    Problem<?> problem = Catalog.builtIn().get(id);
    Reference mistake =
        new Reference(problem, Reference.folder(problem).resolve("mistakes/" + name + ".java"));

    assertThat(Gradings.of(mistake).problems().get(0).rules())
        .filteredOn(rule -> mistake.tag("Breaks").contains(rule.rule().id()))
        .singleElement()
        .extracting("finding.diagnosis.pattern")
        .isEqualTo(pattern);
  }
}
