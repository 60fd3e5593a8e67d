package synclab.harness.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import synclab.harness.code.Adapter;
import synclab.harness.code.Solution;
import synclab.harness.problem.Benchmark;
import synclab.harness.problem.Benchmark.Ends;
import synclab.harness.problem.Problem;
import synclab.harness.real.SolutionLoader;
import synclab.harness.result.Halt;

/**
 * Measures a solution and its rival in alternate rounds, so that both meet the same machine. A
 * faulty solution's threads may live on, so use a JVM that can be thrown away.
 */
public final class Throughput {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Throughput() {}

  /** Measures a solution of a problem that has a {@link Problem#benchmark} for it. */
  public static <S> Measurement measure(Problem<S> problem, Solution solution, Plan plan) {
    Benchmark<S> benchmark = problem.benchmark(solution.features()).orElseThrow();
    Class<S> calls = problem.shape().calls();
    // No checkpoints are added, as they would be measured too.
    SolutionLoader loader = new SolutionLoader(solution.classes(), calls);
    Supplier<Ends> queues =
        () -> {
          Adapter adapter = loader.adapter(solution.adapterName());
          adapter.construct(benchmark.arguments().toArray());
          return benchmark.ends().apply(calls.cast(adapter));
        };
    Measurement result = measure(queues, benchmark, plan, PATIENCE);
    Halt halt = loader.halt();
    return halt == null
        ? result
        : new Measurement(result.rivalName(), result.cores(), result.rows(), halt.message());
  }

  static Measurement measure(
      Supplier<Ends> queues, Benchmark<?> benchmark, Plan plan, Duration patience) {
    List<Measurement.Row> rows = new ArrayList<>();
    String fault = null;
    try {
      for (Plan.Load load : plan.loads()) {
        Series solution = new Series(queues, plan, load, patience);
        Series rival = new Series(benchmark.rival(), plan, load, patience);
        solution.calibrate();
        rival.calibrate();
        for (int i = 0; i < plan.warmUps(); i++) {
          solution.warmUp();
          rival.warmUp();
        }
        for (int i = 0; i < plan.rounds(); i++) {
          solution.measure();
          rival.measure();
        }
        rows.add(new Measurement.Row(load, solution.rates(), rival.rates()));
      }
    } catch (Fault e) {
      fault = e.getMessage();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fault = "The measurement was interrupted.";
    }
    return new Measurement(
        benchmark.rivalName(),
        Runtime.getRuntime().availableProcessors(),
        List.copyOf(rows),
        fault);
  }
}
