package synclab.harness.real;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import synclab.harness.Engine;
import synclab.harness.Progress;
import synclab.harness.Settings;
import synclab.harness.code.Compiled;
import synclab.harness.code.Solution;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;
import synclab.harness.result.EngineResult;

/**
 * A small problem for the engines' tests: {@code next()} hands out 1, 2, 3 and so on.
 *
 * @param script its one scenario
 * @param nonBlocking whether its workload asks for obstruction freedom
 */
public record Dispenser(Consumer<Run<Dispenser.Calls>> script, boolean nonBlocking)
    implements Problem<Dispenser.Calls> {
  public interface Calls {
    int next();
  }

  public static final Rule UNIQUE =
      Rule.required("unique", "No number is handed out twice.", "why?");
  public static final Rule LOCK_FREE =
      Rule.required("lock-free", "No call waits for another.", "why?");
  public static final Dispenser PLAIN = new Dispenser();

  /** The explorer makes its own instance of a problem. */
  public Dispenser() {
    this(Dispenser::twoThreads, false);
  }

  /** Judges a class with these members. Its first line is line 1 of {@code Source.java}. */
  public EngineResult judge(Engine engine, int budgetPercent, String members) {
    Solution solution = Compiled.solution(shape(), "class Dispenser { " + members + " }");
    return engine.judge(
        this, solution, Settings.defaults().withBudgetPercent(budgetPercent), Progress.NONE);
  }

  public static void twoThreads(Run<Calls> run) {
    Calls dispenser = run.create();
    int[] seen = new int[1];
    for (int i = 0; i < 2; i++) {
      run.start(
          "customer",
          () -> {
            for (int turn = 0; turn < 2; turn++) {
              run.step();
              int number = dispenser.next();
              if (number < 1 || number > 4 || (seen[0] & 1 << number) != 0) {
                run.fail(UNIQUE, "Number " + number + " is out of turn.");
              }
              seen[0] |= 1 << number;
              run.worked();
            }
          });
    }
    run.finish();
  }

  @Override
  public String id() {
    return "dispenser";
  }

  @Override
  public String title() {
    return "The dispenser";
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "Dispenser");
  }

  @Override
  public List<Rule> rules() {
    return List.of(UNIQUE, LOCK_FREE);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(Scenario.core("2 customers", List.of(UNIQUE), script));
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    Call<Calls> next = Call.of("next()", Calls::next);
    Workload<Calls, Calls> workload =
        Workload.<Calls>of("2 customers", UNIQUE, () -> new AtomicInteger()::incrementAndGet)
            .thread(next, next)
            .thread(next);
    return List.of(nonBlocking ? workload.obstructionFree(LOCK_FREE) : workload);
  }
}
