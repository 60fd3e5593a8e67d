package synclab.benchmarks.peers;

import java.util.stream.DoubleStream;

/** Statistics for the tables. */
final class Numbers {
  private Numbers() {}

  /** The median, or NaN of no values. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
