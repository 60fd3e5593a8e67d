package synclab.benchmarks.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Cuts one unbroken search into a warm-up and rounds, and keeps each round's rate. */
final class Rounds {
  static final int COUNT = 5;

  private static final long ROUND_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final long warmUpNanos;
  private final List<Double> rates = new ArrayList<>();
  private boolean started;
  private boolean warm;
  private long markedAt;
  private long markedSchedules;

  Rounds(int warmUpSeconds) {
    warmUpNanos = TimeUnit.SECONDS.toNanos(warmUpSeconds);
  }

  /** Hears how many schedules have ended so far, and says whether the last round is over. */
  boolean over(long schedules) {
    long now = System.nanoTime();
    if (!started || now - markedAt >= (warm ? ROUND_NANOS : warmUpNanos)) {
      if (warm && rates.size() < COUNT) {
        rates.add((schedules - markedSchedules) * 1e9 / (now - markedAt));
      }
      warm = started;
      started = true;
      markedAt = now;
      markedSchedules = schedules;
    }
    return rates.size() == COUNT;
  }

  /** Schedules per second. */
  List<Double> rates() {
    return rates;
  }
}
