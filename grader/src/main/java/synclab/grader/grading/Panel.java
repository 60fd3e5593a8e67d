package synclab.grader.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Halt;

/** Decides which engines judge a solution, and how much a later one's failure weighs. */
final class Panel {
  private static final String EXPLORER = "explorer";
  private static final String LINCHECK = "lincheck";
  private static final String STRESS = "stress";

  private Panel() {}

  /** The engines' results, the explorer's first. {@code run} runs the engine of a given name. */
  static List<EngineResult> convene(boolean quick, Function<String, EngineResult> run) {
    EngineResult explorer = run.apply(EXPLORER);
    if (explorer.skipped() != null) {
      explorer =
          halted(
              EXPLORER,
              new Halt(
                  Halt.Kind.ERROR, "The explorer did not run: " + explorer.skipped() + ".", null));
    }
    List<EngineResult> results = new ArrayList<>(List.of(explorer));
    for (String engine : quick ? List.<String>of() : List.of(LINCHECK, STRESS)) {
      String reason = reasonToSkip(engine, results);
      results.add(
          reason == null ? secondOpinion(run.apply(engine)) : EngineResult.skipped(engine, reason));
    }
    return List.copyOf(results);
  }

  /** The result of an engine whose worker gave no answer. */
  static EngineResult halted(String engine, Halt halt) {
    return new EngineResult(
        engine, null, 0, 0, List.of(), List.of(), List.of(), halt, false, List.of());
  }

  private static @Nullable String reasonToSkip(String engine, List<EngineResult> earlier) {
    EngineResult explorer = earlier.get(0);
    Halt halt = explorer.halt();
    if (earlier.stream()
        .anyMatch(result -> result.halt() != null && result.halt().kind() == Halt.Kind.FORBIDDEN)) {
      return "the solution did something forbidden";
    }
    if (halt != null && halt.kind() == Halt.Kind.ERROR) {
      return "the explorer could not finish";
    }
    if (explorer.finding(Rule.PROGRESS.id()).isPresent()) {
      return "the explorer found that the solution can hang";
    }
    if (halt != null) {
      return engine.equals(STRESS)
          ? null
          : "the solution uses an API that the explorer does not support";
    }
    return explorer.worked() ? null : "the solution never got the problem's job done";
  }

  /**
   * A later engine that breaks down has judged nothing, and must not undo the explorer's verdict.
   * Only a forbidden act that it saw the solution's own code do still counts.
   */
  private static EngineResult secondOpinion(EngineResult result) {
    Halt halt = result.halt();
    if (halt == null
        || (halt.kind() == Halt.Kind.FORBIDDEN
            && (halt.place() != null || result.runs() > 0 || result.millis() > 0))) {
      return result;
    }
    if (result.findings().isEmpty()) {
      return EngineResult.skipped(result.engine(), halt.message());
    }
    return new EngineResult(
        result.engine(),
        null,
        result.runs(),
        result.millis(),
        List.of(),
        result.findings(),
        result.coverage(),
        null,
        result.worked(),
        result.apis());
  }
}
