package synclab.benchmarks.mutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import synclab.grader.UsageException;

class MutatorTest {
  private static final String SOURCE =
      """
      class Sample {
        volatile int count;
        Semaphore mutex = new Semaphore(1, true);
        synchronized void take() { while (count < 1 || shut) { wait(); } count--; notifyAll(); }
        void use(Runnable job) { mutex.acquire(); job.run(); mutex.release(); }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "count: volatile-removed volatile @ volatile int @ int",
        "mutex: fairness-off new Semaphore(1, true) @ true @ false",
        "mutex: off-by-one new Semaphore(1, true) with + 1 @ (1, @ (1 + 1,",
        "take: lock-dropped synchronized @ synchronized void @ void",
        "take: while-to-if while (count < 1 || shut) @ while @ if",
        "take: off-by-one count < 1 to count <= 1 @ < @ <=",
        "take: condition-dropped count < 1 || shut to shut @ count < 1 || shut @ shut",
        "take: wait-dropped wait() @ { wait(); } @ { }",
        "take: update-dropped count-- @ count--; notifyAll @ notifyAll",
        "take: wake-one notifyAll() @ notifyAll @ notify",
        "use: lock-dropped mutex @ mutex.acquire(); job.run(); mutex.release(); @ job.run();",
        "use: signal-dropped mutex.release() @ run(); mutex.release(); @ run();",
        "use: callback-twice job.run() @ job.run(); @ job.run(); job.run();",
        "use: moved job.run() after mutex.release() @ job.run(); mutex.release(); @ mutex.release(); job.run();"
      })
  void makesExactlyTheChangeThatItNames(String change, String before, String after) {
    assertThat(Mutator.mutate(SOURCE))
        .filteredOn(mutant -> mutant.change().equals(change))
        .singleElement()
        .satisfies(
            mutant ->
                assertThat(mutant.source())
                    .isEqualToIgnoringWhitespace(SOURCE.replace(before, after)));
  }

  @Test
  void tellsEqualChangesApart() {
    assertThat(Mutator.mutate("class A { void f() { a.take(); g(); a.take(); } }"))
        .extracting(Mutant::change)
        .doesNotHaveDuplicates()
        .contains("f: wait-dropped a.take()", "f: wait-dropped a.take() #2");
  }

  @Test
  void survivorsAreComparedBothWays() {
    Survivors table =
        Survivors.parse(List.of("# note", "header", "h2o\tA\tone\twhy", "h2o\tA\ttwo\twhy"));
    assertThat(table.account(new Survivors.Key("h2o", "A", "one"))).isTrue();
    assertThat(table.account(new Survivors.Key("h2o", "A", "three"))).isFalse();
    assertThat(table.unseen("h2o")).containsExactly(new Survivors.Key("h2o", "A", "two"));
  }

  @Test
  void aSurvivorNeedsAReason() {
    assertThatThrownBy(() -> Survivors.parse(List.of("header", "h2o\tA\tone\t")))
        .isInstanceOf(UsageException.class);
  }
}
