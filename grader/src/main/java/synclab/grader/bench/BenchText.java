package synclab.grader.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import synclab.grader.Terminal;
import synclab.grader.grading.Benched;
import synclab.harness.bench.Measurement;
import synclab.harness.bench.Plan;

/** Measurements as a table for each queue. */
final class BenchText {
  private static final String ROW = "  %9s  %9s  %-8s  %9s  %9s  %19s  %8s";

  private BenchText() {}

  static String render(List<Benched> results, Plan plan) {
    List<String> lines = new ArrayList<>();
    for (Benched result : results) {
      if (result instanceof Benched.Measured measured) {
        table(measured, plan, lines);
      } else if (result instanceof Benched.Halted halted) {
        lines.addAll(
            List.of(
                halted.problem() + ": " + halted.className(),
                "",
                "  " + halted.halt().message(),
                ""));
      }
    }
    return lines.stream()
        .map(line -> Terminal.safe(line.stripTrailing()))
        .collect(Collectors.joining("\n"));
  }

  private static void table(Benched.Measured result, Plan plan, List<String> lines) {
    Measurement measurement = result.measurement();
    lines.add(
        result.problem()
            + ": "
            + result.className()
            + " beside "
            + measurement.rivalName()
            + ", on "
            + measurement.cores()
            + (measurement.cores() == 1 ? " core" : " cores"));
    lines.add("");
    if (!measurement.rows().isEmpty()) {
      lines.add(
          format(
              ROW,
              "producers",
              "consumers",
              "queue",
              "warm-up",
              "median",
              "lowest to highest",
              "vs. JDK"));
      for (Measurement.Row row : measurement.rows()) {
        Plan.Load load = row.load();
        String ratio =
            format("%.2fx", (double) row.solution().median() / Math.max(1, row.rival().median()));
        lines.add(
            row(
                "" + load.producers(),
                "" + load.consumers(),
                "yours",
                row.solution(),
                overlap(row) ? "~" + ratio : ratio));
        lines.add(row("", "", "JDK", row.rival(), ""));
      }
      lines.add("");
      lines.add(
          format(
              "  Thousands of items a second, over %d round%s. Warm-up is the first of %d that do not count.",
              plan.rounds(), plan.rounds() == 1 ? "" : "s", plan.warmUps()));
      lines.add("  A ~ marks ranges that overlap. Speed never affects a grade.");
      lines.add("");
    }
    if (measurement.fault() != null) {
      lines.addAll(
          List.of("  " + measurement.fault(), "  Run 'synclab grade' on it to see why.", ""));
    }
  }

  private static String row(
      String producers, String consumers, String queue, Measurement.Rates rates, String ratio) {
    return format(
        ROW,
        producers,
        consumers,
        queue,
        thousands(rates.warmUps().get(0)),
        thousands(rates.median()),
        thousands(rates.lowest()) + " to " + thousands(rates.highest()),
        ratio);
  }

  private static boolean overlap(Measurement.Row row) {
    return row.solution().lowest() <= row.rival().highest()
        && row.rival().lowest() <= row.solution().highest();
  }

  private static String thousands(long rate) {
    return rate < 10_000 ? format("%.2f", rate / 1000.0) : format("%,.0f", rate / 1000.0);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
