package synclab.harness.bench;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a {@link Plan}.
 *
 * @param rivalName the JDK class that ran beside the solution
 * @param cores how many cores the JVM had
 * @param rows one for each load that was finished
 * @param fault what the solution did that ended the measurement early, if anything
 */
public record Measurement(String rivalName, int cores, List<Row> rows, @Nullable String fault) {
  /** Both queues under one load. */
  public record Row(Plan.Load load, Rates solution, Rates rival) {}

  /** Items per second in each round, in the order in which they ran. */
  public record Rates(List<Long> warmUps, List<Long> rounds) {
    public long median() {
      List<Long> sorted = rounds.stream().sorted().toList();
      return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    public long lowest() {
      return Collections.min(rounds);
    }

    public long highest() {
      return Collections.max(rounds);
    }
  }
}
