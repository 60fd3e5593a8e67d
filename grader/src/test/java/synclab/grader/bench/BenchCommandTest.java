package synclab.grader.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import synclab.grader.cli.SyncLabCommand;
import synclab.grader.grading.Benched;
import synclab.harness.bench.Measurement;
import synclab.harness.bench.Plan;

class BenchCommandTest {
  private static final Path SOLUTIONS =
      Path.of("../reference-solutions/src/main/java/synclab/solutions");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void measuresAQueueBesideTheJdks() throws IOException {
    int exit =
        bench(
            SOLUTIONS.resolve("lockfreequeue/correct/MichaelScott.java"),
            "--consumers",
            "2",
            "--rounds",
            "2",
            "--millis",
            "1",
            "--format",
            "json");

    assertThat(exit).as("%s%s", out, err).isZero();
    JsonNode queue = new ObjectMapper().readTree(out.toString()).at("/queues/0");
    assertThat(queue.get("problem").asText()).isEqualTo("lock-free-queue");
    assertThat(queue.get("jdkClass").asText()).isEqualTo("ConcurrentLinkedQueue");
    assertThat(queue.findValuesAsText("producers")).containsExactly("1", "4");
    assertThat(queue.at("/loads/1/submission/rounds")).hasSize(2);
    assertThat(queue.at("/loads/1/jdk/median").asLong()).isPositive();
  }

  @Test
  void keepsTheAllowList(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Quits.java"),
            "class Quits { void put(int item) { System.exit(0); } int take() { return 0; } }");

    assertThat(bench(file)).isEqualTo(1);
    assertThat(out.toString()).contains("System.exit", "not allowed");
  }

  @Test
  void saysWhatItCanMeasure() {
    assertThat(bench(SOLUTIONS.resolve("mutex/correct/Ticket.java"))).isEqualTo(2);
    assertThat(err.toString()).contains("Ticket solves mutex", "producer-consumer, two-lock-queue");
  }

  @Test
  void refusesImpossibleNumbers() {
    assertThat(bench(SOLUTIONS, "--producers", "0")).isEqualTo(2);
    assertThat(bench(SOLUTIONS, "--rounds", "100", "--millis", "10000")).isEqualTo(2);
    assertThat(err.toString())
        .contains("--producers must be from 1 to 64, not 0", "lower --rounds or --millis");
  }

  @Test
  void showsWarmUpAndSpreadAndMarksWhatMayBeNoise() {
    Plan.Load load = new Plan.Load(1, 4);
    Measurement.Rates jdk =
        new Measurement.Rates(List.of(900_000L), List.of(2_000_000L, 4_000_000L));
    Measurement.Rates slow = new Measurement.Rates(List.of(1_500L), List.of(200_000L, 400_000L));
    Measurement measurement =
        new Measurement(
            "Jdk",
            2,
            List.of(new Measurement.Row(load, slow, jdk), new Measurement.Row(load, jdk, jdk)),
            null);

    String text =
        BenchText.render(
            List.of(new Benched.Measured("channel", "Mine", measurement)),
            new Plan(List.of(load), 1, 2, 100));

    assertThat(text.replaceAll(" +", " "))
        .contains(
            "1 4 yours 1.50 300 200 to 400 0.10x", "1 4 yours 900 3,000 2,000 to 4,000 ~1.00x");
  }

  private int bench(Path path, String... options) {
    String[] arguments =
        Stream.concat(Stream.of("bench", path.toString()), Stream.of(options))
            .toArray(String[]::new);
    return SyncLabCommand.run(new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
