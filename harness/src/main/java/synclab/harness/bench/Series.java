package synclab.harness.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import synclab.harness.problem.Benchmark.Ends;

/** The rounds of one kind of queue under one load. Each round has a new queue. */
final class Series {
  private static final int FEWEST_ITEMS = 64;

  /** An unbounded queue may come to hold them all. */
  private static final int MOST_ITEMS = 1_000_000;

  private static final int MOST_GROWTH = 16;

  private final Supplier<Ends> queues;
  private final Plan plan;
  private final Plan.Load load;
  private final Duration patience;
  private final List<Long> warmUps = new ArrayList<>();
  private final List<Long> rounds = new ArrayList<>();
  private int items = FEWEST_ITEMS;

  Series(Supplier<Ends> queues, Plan plan, Plan.Load load, Duration patience) {
    this.queues = queues;
    this.plan = plan;
    this.load = load;
    this.patience = patience;
  }

  /** Raises the number of items until a round takes about as long as planned. */
  void calibrate() throws Fault, InterruptedException {
    int before;
    do {
      before = items;
      resize(once());
    } while (items > 2 * before);
  }

  void warmUp() throws Fault, InterruptedException {
    long rate = once();
    warmUps.add(rate);
    resize(rate);
  }

  void measure() throws Fault, InterruptedException {
    rounds.add(once());
  }

  Measurement.Rates rates() {
    return new Measurement.Rates(List.copyOf(warmUps), List.copyOf(rounds));
  }

  private long once() throws Fault, InterruptedException {
    Ends ends;
    try {
      ends = queues.get();
    } catch (Throwable e) {
      throw new Fault("The constructor threw " + e.getClass().getName() + ".");
    }
    return new Round(ends, load, items).run(patience);
  }

  private void resize(long rate) {
    long wanted = Math.min(rate * plan.roundMillis() / 1000, (long) items * MOST_GROWTH);
    items = (int) Math.max(FEWEST_ITEMS, Math.min(MOST_ITEMS, wanted));
  }
}
