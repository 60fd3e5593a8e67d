package synclab.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import synclab.harness.problem.Benchmark;
import synclab.harness.problem.Benchmark.Ends;

class ThroughputTest {
  private static final Plan PLAN =
      new Plan(List.of(new Plan.Load(1, 1), new Plan.Load(3, 5)), 2, 3, 1);
  private static final Duration PATIENT = Duration.ofMinutes(1);

  @Test
  void measuresEveryLoadAndRound() {
    Measurement measurement = measure(ThroughputTest::sound, PATIENT);

    assertThat(measurement.fault()).isNull();
    assertThat(measurement.rows()).extracting(Measurement.Row::load).isEqualTo(PLAN.loads());
    for (Measurement.Row row : measurement.rows()) {
      for (Measurement.Rates rates : List.of(row.solution(), row.rival())) {
        assertThat(rates.warmUps()).hasSize(2);
        assertThat(rates.rounds()).hasSize(3).allMatch(rate -> rate > 0);
      }
    }
  }

  @Test
  void noticesWrongItemsWithTheRightSum() {
    Measurement measurement =
        measure(
            () -> {
              Ends ends = sound();
              return new Ends(
                  item -> ends.put().accept(item == 1 || item == 3 ? 2 : item), ends.take());
            },
            PATIENT);

    assertThat(measurement.fault()).contains("not the ones that went in");
    assertThat(measurement.rows()).isEmpty();
  }

  @Test
  void givesUpOnAQueueThatLosesItems() {
    Measurement measurement =
        measure(() -> new Ends(item -> {}, sound().take()), Duration.ofMillis(100));

    assertThat(measurement.fault()).isEqualTo("The queue stopped after 0 of 64 items.");
  }

  @Test
  void namesWhatACallThrew() {
    Measurement measurement =
        measure(
            () ->
                new Ends(
                    item -> {
                      throw new UnsupportedOperationException();
                    },
                    sound().take()),
            PATIENT);

    assertThat(measurement.fault())
        .isEqualTo("A call threw java.lang.UnsupportedOperationException.");
  }

  @Test
  void takesTheMedianOfOddAndEvenCounts() {
    assertThat(new Measurement.Rates(List.of(), List.of(90L, 10L, 20L)).median()).isEqualTo(20);
    assertThat(new Measurement.Rates(List.of(), List.of(90L, 10L, 20L, 40L)).median())
        .isEqualTo(30);
  }

  private static Measurement measure(Supplier<Ends> queues, Duration patience) {
    Benchmark<Ends> benchmark =
        new Benchmark<>(List.of(), ends -> ends, "LinkedBlockingQueue", ThroughputTest::sound);
    return Throughput.measure(queues, benchmark, PLAN, patience);
  }

  private static Ends sound() {
    return Ends.of(new LinkedBlockingQueue<>());
  }
}
