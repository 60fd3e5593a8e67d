package synclab.grader.grading;

import java.util.List;
import java.util.Set;
import synclab.grader.UsageException;
import synclab.grader.compile.Located;
import synclab.grader.config.Catalog;
import synclab.grader.worker.Reply;
import synclab.grader.worker.Request;
import synclab.harness.bench.Plan;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;

/** Finds the queues in a submission, and has the worker measure them. */
record Benching(Grading grading, Plan plan) {
  List<Benched> measure() {
    List<Located> located =
        grading.compile(grading.options().owed()) instanceof Reply.Compiled compiled
            ? compiled.survey().problems()
            : List.of();
    List<Located.Ready> solutions =
        located.stream()
            .filter(Located.Ready.class::isInstance)
            .map(Located.Ready.class::cast)
            .toList();
    if (solutions.isEmpty()) {
      return List.of(new Benched.NoSolution(grading.grade()));
    }
    List<Located.Ready> queues =
        solutions.stream()
            .filter(
                ready -> hasBenchmark(catalog().get(ready.problem()), ready.solution().features()))
            .toList();
    if (queues.isEmpty()) {
      throw new UsageException(whyNot(solutions.get(0)));
    }
    return queues.stream().map(this::measure).toList();
  }

  private Benched measure(Located.Ready ready) {
    String className = simpleName(ready);
    Reply reply =
        grading.ask(new Request.Bench(ready.problem(), ready.solution(), plan), news -> {});
    return reply instanceof Reply.Failed failed
        ? new Benched.Halted(ready.problem(), className, failed.halt())
        : new Benched.Measured(ready.problem(), className, ((Reply.Measured) reply).measurement());
  }

  private String whyNot(Located.Ready ready) {
    List<String> ids =
        catalog().problems().stream()
            .filter(problem -> hasBenchmark(problem, new Features(Set.of(0), Set.of())))
            .map(Problem::id)
            .toList();
    String className = simpleName(ready);
    if (ids.contains(ready.problem())) {
      return className
          + " cannot be measured: bench needs the first constructor in 'synclab show "
          + ready.problem()
          + "'";
    }
    return className
        + " solves "
        + ready.problem()
        + ", but bench measures only "
        + String.join(", ", ids);
  }

  private static boolean hasBenchmark(Problem<?> problem, Features features) {
    return problem.benchmark(features).isPresent();
  }

  private static String simpleName(Located.Ready ready) {
    String name = ready.solution().className();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private Catalog catalog() {
    return grading.options().course().catalog();
  }
}
