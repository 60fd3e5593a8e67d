package synclab.problems.lazytransform;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Features;
import synclab.harness.problem.Gate;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;
import synclab.problems.shared.Stages;

/** The problem {@code lazy-transform}. */
public final class LazyTransformProblem implements Problem<LazyTransformProblem.Calls> {
  /** The methods of a solution. Its constructor takes the transform. */
  public interface Calls {
    void setSource(int source);

    @Nullable Integer getTransformed();
  }

  static final Rule TRANSFORM_ONCE =
      Rule.required(
          "transform-once",
          "Each source is transformed at most once.",
          "how does a second reader learn that a transform has begun and not yet ended?");
  static final Rule ON_DEMAND =
      Rule.required(
          "on-demand",
          "A source is transformed only if a reader has asked while it may have been the newest.",
          "who would ever see the result of this transform?");
  static final Rule FRESH =
      Rule.required(
          "fresh",
          "A read returns a result of the transform, and one that overlaps no other read returns that of the newest source.",
          "what happens to a source that is set while a transform runs?");
  static final Rule NEVER_OLDER =
      Rule.required(
          "never-older",
          "Once a read has returned a value, no later read returns an older one, or null.",
          "if two transforms end in the wrong order, which result stays in the cache?");
  static final Rule NOBODY_WAITS =
      Rule.required(
          "nobody-waits",
          "While a transform is paused, other calls of getTransformed and setSource finish.",
          "what does this thread hold while the transform runs?");

  private static final List<Rule> VALUES = List.of(TRANSFORM_ONCE, ON_DEMAND, FRESH, NEVER_OLDER);
  private static final List<Rule> ALL =
      List.of(TRANSFORM_ONCE, ON_DEMAND, FRESH, NEVER_OLDER, NOBODY_WAITS);

  @Override
  public String id() {
    return "lazy-transform";
  }

  @Override
  public String title() {
    return "The lazy transform";
  }

  @Override
  public int order() {
    return 140;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "LazyTransform", IntUnaryOperator.class);
  }

  @Override
  public List<Rule> rules() {
    return ALL;
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    return List.of(
        Scenario.core("1 thread that sets and reads", VALUES, LazyTransformProblem::oneThread),
        Scenario.core("2 sources and 2 readers", VALUES, run -> mixed(run, 1, 2, 2, 1)),
        Scenario.core(
            "2 setters and a reader that reads twice", VALUES, run -> mixed(run, 2, 1, 1, 2)),
        Scenario.core("a paused first transform", ALL, run -> paused(run, 0)),
        Scenario.core("a paused second transform", ALL, run -> paused(run, 1)),
        Scenario.large(
            "2 sources and 2 readers that read twice", VALUES, run -> mixed(run, 1, 2, 2, 2)),
        Scenario.sampled(
            "6 sources from 2 setters, and 3 readers", VALUES, run -> mixed(run, 2, 3, 3, 3)));
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return Workloads.all();
  }

  private static void oneThread(Run<Calls> run) {
    Cell cell = new Cell(run);
    Stages.alone(
        run,
        "the user",
        () -> {
          cell.read(1);
          cell.set(1, 2);
          cell.read(2);
          cell.set(3, 1);
          cell.read(1);
          cell.set(4, 1);
        });
    run.finish();
  }

  private static void mixed(Run<Calls> run, int setters, int sets, int readers, int reads) {
    Cell cell = new Cell(run);
    for (int i = 0; i < setters; i++) {
      int first = 1 + i * sets;
      run.start("setter", () -> cell.set(first, sets));
    }
    for (int i = 0; i < readers; i++) {
      run.start("reader", () -> cell.read(reads));
    }
    run.finish();
    Stages.alone(run, "the last reader", () -> cell.read(1));
  }

  /**
   * Pauses the transform that follows {@code earlier} finished ones, and sends in other callers.
   */
  private static void paused(Run<Calls> run, int earlier) {
    Cell cell = new Cell(run);
    Gate slow = new Gate(run);
    run.startNamed(
        "the slow reader",
        () -> {
          cell.set(1, earlier);
          cell.read(earlier);
          cell.pauseNextTransform(slow);
          cell.set(earlier + 1, 1);
          cell.read(1);
        });
    run.settle();
    if (cell.isTransforming()) {
      Actor reader = run.start("reader", () -> cell.read(2));
      Actor setter = run.start("setter", () -> cell.set(earlier + 2, 1));
      Stages.expectDone(
          run, NOBODY_WAITS, "behind another thread's paused transform", reader, setter);
    }
    slow.open();
    run.finish();
    Stages.alone(run, "the last reader", () -> cell.read(1));
  }
}
