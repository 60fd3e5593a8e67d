package synclab.problems.twolockqueue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Predicate;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Benchmark;
import synclab.harness.problem.Benchmark.Ends;
import synclab.harness.problem.Features;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Use;
import synclab.harness.problem.Workload;
import synclab.problems.shared.Sequence;
import synclab.problems.shared.Stages;

/** The problem {@code two-lock-queue}. */
public final class TwoLockQueueProblem implements Problem<TwoLockQueueProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void put(int item);

    int take();
  }

  static final Rule LINEARIZABLE =
      Rule.required(
          "linearizable",
          "Every history is linearizable to an unbounded FIFO queue, in which take waits while it is empty.",
          "at which one step does an item join the queue, and at which does it leave?");
  static final Rule INDEPENDENT_ENDS =
      Rule.required(
          "independent-ends",
          "A producer frozen at any step does not stop a consumer from taking items that were there before.",
          "why does this producer hold something that a consumer needs, when the queue is not empty?");
  static final Rule OWN_WORK =
      Rule.ownWork("LinkedBlockingQueue or another concurrent queue of the JDK");

  static final Predicate<Use> JDK_QUEUES =
      Stages.anyOf(
          LinkedBlockingQueue.class,
          LinkedBlockingDeque.class,
          LinkedTransferQueue.class,
          ConcurrentLinkedQueue.class,
          ConcurrentLinkedDeque.class);

  private static final List<Rule> BASIC = List.of(LINEARIZABLE, OWN_WORK);
  private static final List<Rule> ALL = List.of(LINEARIZABLE, INDEPENDENT_ENDS, OWN_WORK);

  @Override
  public String id() {
    return "two-lock-queue";
  }

  @Override
  public String title() {
    return "The two-lock queue";
  }

  @Override
  public int order() {
    return 120;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "TwoLockQueue");
  }

  @Override
  public List<Rule> rules() {
    return ALL;
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    Sequence fifo = new Sequence();
    return List.of(
        Scenario.core("1 thread with 0, -1 and repeated items", BASIC, run -> oddItems(run, fifo)),
        Scenario.core(
            "a producer and a consumer of 3 items", BASIC, run -> mixed(run, fifo, 1, 1, 3)),
        Scenario.core("a producer and 2 consumers", BASIC, run -> mixed(run, fifo, 1, 2, 2)),
        Scenario.core("2 producers and a consumer", BASIC, run -> mixed(run, fifo, 2, 1, 2)),
        Scenario.core("a consumer beside a frozen producer", ALL, run -> frozenProducer(run, fifo)),
        Scenario.large("2 producers and 2 consumers", BASIC, run -> mixed(run, fifo, 2, 2, 2)),
        Scenario.sampled(
            "3 producers and 3 consumers of 6 items", BASIC, run -> mixed(run, fifo, 3, 3, 6)));
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return Workloads.all();
  }

  @Override
  public Optional<Benchmark<Calls>> benchmark(Features features) {
    return Optional.of(
        new Benchmark<>(
            List.of(),
            queue -> new Ends(queue::put, queue::take),
            "LinkedBlockingQueue",
            () -> Ends.of(new LinkedBlockingQueue<>())));
  }

  private static void oddItems(Run<Calls> run, Sequence fifo) {
    Line line = new Line(run, fifo);
    run.startNamed(
        "the user",
        () -> {
          for (int item : new int[] {0, -1, 5, 5, Integer.MIN_VALUE}) {
            line.put(item, 1);
          }
          line.take(5);
          line.put(1, 40);
          line.take(40);
        });
    run.finish();
  }

  private static void mixed(
      Run<Calls> run, Sequence fifo, int producers, int consumers, int items) {
    Line line = new Line(run, fifo);
    int share = items / producers;
    for (int i = 0; i < producers; i++) {
      int first = 1 + i * share;
      run.start("producer", () -> line.put(first, share));
    }
    for (int i = 0; i < consumers; i++) {
      run.start("consumer", () -> line.take(items / consumers));
    }
    run.finish();
  }

  private static void frozenProducer(Run<Calls> run, Sequence fifo) {
    Line line = new Line(run, fifo);
    int earlier = 1 + run.choose(2);
    Stages.alone(run, "an early producer", () -> line.put(1, earlier));
    Actor producer = run.startNamed("the producer", () -> line.put(earlier + 1, 1));
    Actor consumer = run.startNamed("the consumer", () -> line.take(earlier));
    Stages.freeze(run, INDEPENDENT_ENDS, producer, consumer);
    Stages.alone(run, "a late consumer", () -> line.take(1));
  }
}
