package synclab.problems.producerconsumer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Benchmark;
import synclab.harness.problem.Benchmark.Ends;
import synclab.harness.problem.Features;
import synclab.harness.problem.OptionalMethod;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Shape;
import synclab.harness.problem.Workload;
import synclab.problems.shared.LongHaul;

/** The bounded buffer: a first-in, first-out queue whose callers wait for room or for an item. */
public final class ProducerConsumerProblem implements Problem<ProducerConsumerProblem.Calls> {
  /** The methods of a solution. */
  public interface Calls {
    void enqueue(int item);

    int dequeue();

    int size();

    @OptionalMethod(TRY)
    boolean tryEnqueue(int item);

    @OptionalMethod(TRY)
    @Nullable Integer tryDequeue();
  }

  static final String TRY = "try";

  static final Rule LINEARIZABLE =
      Rule.required(
          "linearizable",
          "Every history of enqueue, dequeue and size fits a first-in, first-out queue of that capacity, in which enqueue waits while it is full and dequeue while it is empty.",
          "at which one moment does each call take effect, and is what it checked still true then?");
  static final Rule TRY_OPERATIONS =
      Rule.required(
          "try-operations",
          "The same holds with tryEnqueue and tryDequeue, which never wait for room or for an item.",
          "when a try method gives up, was the queue really full or empty at some moment of that call?");
  static final Rule OWN_WORK =
      Rule.ownWork(
          "ArrayBlockingQueue, or a LinkedBlockingQueue or LinkedBlockingDeque with a capacity");

  @Override
  public String id() {
    return "producer-consumer";
  }

  @Override
  public String title() {
    return "The bounded buffer";
  }

  @Override
  public int order() {
    return 20;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "BoundedBlockingQueue", int.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(LINEARIZABLE, TRY_OPERATIONS, OWN_WORK);
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return LincheckWorkloads.all(features);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    Workloads plain = new Workloads(new QueueSpecification(), LINEARIZABLE);
    List<Rule> rules = List.of(LINEARIZABLE);
    List<Scenario<Calls>> all =
        new ArrayList<>(
            List.of(
                Scenario.core(
                    "1 producer and 1 consumer with 2 items, at capacity 1",
                    rules,
                    run -> plain.teams(run, 1, 1, 2)),
                Scenario.core(
                    "1 thread that fills and drains queues of capacity 1, 2, 3 and 7",
                    List.of(LINEARIZABLE, OWN_WORK),
                    plain::fillAndDrain),
                Scenario.core(
                    "2 producers and 2 consumers that call size, at capacity 2",
                    rules,
                    plain::sizes),
                Scenario.core(
                    "2 producers and 2 consumers with 2 items each, at capacity 1",
                    rules,
                    run -> plain.teams(run, 1, 2, 2)),
                Scenario.core(
                    "2 producers and 2 consumers with 2 items each, at capacity 2",
                    rules,
                    run -> plain.teams(run, 2, 2, 2)),
                Scenario.large(
                    "2 producers and 2 consumers with 3 items each, at capacity 3",
                    rules,
                    run -> plain.teams(run, 3, 2, 3)),
                Scenario.sampled(
                    "up to 4 waiters and a burst of calls that frees them", rules, plain::burst),
                Scenario.sampled(
                    LongHaul.CALLS
                        + " items at capacity 3, or a full queue of capacity "
                        + Workloads.LARGE_CAPACITY,
                    rules,
                    plain::longHaul),
                Scenario.sampled(
                    "3 threads that make any calls, at capacity 1 to 3", rules, plain::anyCalls)));
    if (features.has(TRY)) {
      Workloads trying = new Workloads(new QueueSpecification(), TRY_OPERATIONS);
      List<Rule> tryRules = List.of(TRY_OPERATIONS);
      all.addAll(
          List.of(
              Scenario.core(
                  "1 thread that fills and drains a queue with the try methods",
                  tryRules,
                  trying::fillAndDrain),
              Scenario.core(
                  "2 threads that try to enqueue and to dequeue, at capacity 1 and 2",
                  tryRules,
                  trying::onlyTries),
              Scenario.core(
                  "the try methods beside a producer and a consumer, at capacity 1",
                  tryRules,
                  trying::triesBesideWaiters),
              Scenario.sampled(
                  "3 threads that make any calls, the try methods included",
                  tryRules,
                  trying::anyCalls)));
    }
    return List.copyOf(all);
  }

  @Override
  public Optional<Benchmark<Calls>> benchmark(Features features) {
    int capacity = 1024;
    return Optional.of(
        new Benchmark<>(
            List.of(capacity),
            queue -> new Ends(queue::enqueue, queue::dequeue),
            "ArrayBlockingQueue(" + capacity + ")",
            () -> Ends.of(new ArrayBlockingQueue<>(capacity))));
  }
}
