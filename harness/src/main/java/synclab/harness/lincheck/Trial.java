package synclab.harness.lincheck;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.runner.CompletedInvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.InvocationResult;
import org.jetbrains.kotlinx.lincheck.runner.ObstructionFreedomViolationInvocationResult;
import org.jetbrains.kotlinx.lincheck.strategy.LincheckFailure;
import org.jetbrains.kotlinx.lincheck.strategy.Strategy;
import org.jetbrains.kotlinx.lincheck.strategy.StrategyKt;
import org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.verifier.LinearizabilityVerifier;
import org.jetbrains.lincheck.datastructures.verifier.Verifier;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Guard;
import synclab.harness.problem.Call;
import synclab.harness.problem.Workload;

/** One workload under Lincheck's model checker. */
final class Trial {
  /** So many rounds of a loop, with the other threads standing still, count as spinning. */
  static final int SPIN_ROUNDS = 5000;

  private static final int MAX_ROUNDS = 200;
  private static final int MAX_RECURSION = 100;

  /** Lincheck neither switches threads nor counts locks inside these. */
  private static final List<String> UNWATCHED =
      List.of(
          "synclab.harness.real.",
          Guard.class.getName(),
          LincheckHooks.class.getName(),
          "java.util.logging.",
          "java.io.Print");

  private final List<Call<?>> calls = new ArrayList<>();
  private final ExecutionScenario scenario;
  private final Subject.Cast cast;
  private final Method entry;

  /**
   * How a trial ended.
   *
   * @param completed how many interleavings ran to their end with the right results
   * @param hung whether one did not end, which proves nothing
   */
  record Outcome(long completed, boolean hung, @Nullable LincheckFailure failure) {}

  <S, T> Trial(Workload<S, T> workload, Class<S> shape, Copy copy) throws NoSuchMethodException {
    entry = Subject.class.getMethod("call", int.class);
    scenario =
        new ExecutionScenario(
            actors(workload.first()),
            workload.threads().stream().map(this::actors).toList(),
            actors(workload.last()),
            null);
    cast =
        new Subject.Cast(
            calls,
            () -> workload.client().apply(shape.cast(copy.construct(workload.arguments().get()))),
            () -> workload.client().apply(workload.specification().get()));
  }

  /** The call that one of Lincheck's actors stands for. */
  Call<?> call(Actor actor) {
    return calls.get((Integer) actor.getArguments().get(0));
  }

  /**
   * Makes the calls one at a time, without Lincheck. That loads the classes which they need, and
   * shows most of what Lincheck cannot judge before its costly start.
   */
  void rehearse() {
    Subject.use(cast);
    Subject specification = new Subject.Specification();
    IntStream.range(0, calls.size()).forEach(specification::call);
    try {
      Subject solution = new Subject();
      IntStream.range(0, calls.size()).forEach(solution::call);
    } catch (Throwable e) {
      // Lincheck meets a crash again, and shows it; the copy knows of any other cause.
    }
  }

  /** Tries interleavings while {@code goOn}, which is asked after each one, allows. */
  Outcome run(boolean obstructionFree, BooleanSupplier goOn) throws IOException {
    Subject.use(cast);
    Verifier verifier = new LinearizabilityVerifier(Subject.Specification.class);
    long completed = 0;
    try (Strategy strategy =
        options(obstructionFree)
            .createTestConfigurations(Subject.class)
            .createStrategy(Subject.class, scenario, null)) {
      for (boolean more = true; more && strategy.nextInvocation(); completed++) {
        InvocationResult result = strategy.runInvocation();
        more = goOn.getAsBoolean();
        if (!(result instanceof CompletedInvocationResult
            || result instanceof ObstructionFreedomViolationInvocationResult)) {
          return new Outcome(completed, true, null);
        }
        LincheckFailure failure = StrategyKt.verify(strategy, scenario, result, verifier);
        if (failure != null) {
          return new Outcome(completed, false, failure);
        }
      }
    }
    return new Outcome(completed, false, null);
  }

  private static ModelCheckingOptions options(boolean obstructionFree) {
    ModelCheckingOptions options =
        new ModelCheckingOptions()
            .loopBound(MAX_ROUNDS)
            .recursionBound(MAX_RECURSION)
            .addGuarantee(
                ManagedStrategyGuaranteeKt.forClasses(
                        name -> UNWATCHED.stream().anyMatch(name::startsWith))
                    .allMethods()
                    .ignore());
    // By default, Lincheck would take any retry, or any loop of ten rounds, for a spin lock.
    return obstructionFree
        ? options
            .checkObstructionFreedom(true)
            .enableAwaitLoopsAnalysis(false)
            .loopBound(2 * SPIN_ROUNDS)
            .loopIterationsBeforeThreadSwitch(SPIN_ROUNDS)
        : options;
  }

  private List<Actor> actors(List<? extends Call<?>> part) {
    List<Actor> actors = new ArrayList<>();
    for (Call<?> call : part) {
      actors.add(new Actor(entry, List.of(calls.size())));
      calls.add(call);
    }
    return actors;
  }
}
