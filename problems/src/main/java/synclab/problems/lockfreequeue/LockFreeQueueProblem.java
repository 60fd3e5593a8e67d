package synclab.problems.lockfreequeue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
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

/** The problem {@code lock-free-queue}. */
public final class LockFreeQueueProblem implements Problem<LockFreeQueueProblem.Calls> {
  /** The methods of a solution. Its constructor takes nothing, or a pool of nodes. */
  public interface Calls {
    void offer(int item);

    @Nullable Integer poll();
  }

  static final Rule LINEARIZABLE =
      Rule.required(
          "linearizable",
          "Every history is linearizable to an unbounded FIFO queue, in which poll returns null while it is empty.",
          "which one compare-and-set makes this call take effect, and what does it assume?");
  static final Rule LOCK_FREE =
      Rule.required(
          "lock-free",
          "With any one thread frozen at any step, the others finish.",
          "what has the frozen thread left half done, and could another thread complete it?");
  static final Rule RECYCLING =
      Rule.required(
          "recycling",
          "Given a pool, the queue keeps its items in the pool's nodes, gives those back, and stays linearizable when they are reused.",
          "could this node have been freed and reused between the read and the step that relies on it?");
  static final Rule OWN_WORK =
      Rule.ownWork("ConcurrentLinkedQueue or another lock-free queue of the JDK");

  static final Predicate<Use> JDK_QUEUES =
      Stages.anyOf(
          ConcurrentLinkedQueue.class, ConcurrentLinkedDeque.class, LinkedTransferQueue.class);

  /** The constructors' places in the shape. */
  static final int PLAIN = 0;

  static final int POOLED = 1;

  @Override
  public String id() {
    return "lock-free-queue";
  }

  @Override
  public String title() {
    return "The lock-free queue";
  }

  @Override
  public int order() {
    return 130;
  }

  @Override
  public Shape<Calls> shape() {
    return Shape.of(Calls.class, "LockFreeQueue")
        .orConstructor(int.class, IntSupplier.class, IntConsumer.class);
  }

  @Override
  public List<Rule> rules() {
    return List.of(LINEARIZABLE, LOCK_FREE, RECYCLING, OWN_WORK);
  }

  @Override
  public List<Scenario<Calls>> scenarios(Features features) {
    Sequence fifo = new Sequence();
    Function<Run<Calls>, Traffic> plain = run -> Traffic.withoutReuse(run, fifo, features);
    List<Rule> basic = List.of(LINEARIZABLE, OWN_WORK);
    List<Rule> frozen = List.of(LINEARIZABLE, LOCK_FREE, OWN_WORK);
    List<Scenario<Calls>> scenarios =
        new ArrayList<>(
            List.of(
                Scenario.core(
                    "1 thread with 0, -1 and repeated items",
                    basic,
                    run -> plain.apply(run).oddItems()),
                Scenario.core(
                    "2 threads that offer and poll",
                    basic,
                    run -> plain.apply(run).race("", "op", "op")),
                Scenario.core(
                    "2 consumers and a producer",
                    basic,
                    run -> plain.apply(run).race("o", "p", "p", "o")),
                Scenario.core(
                    "a thread beside a frozen one",
                    frozen,
                    run ->
                        plain
                            .apply(run)
                            .freezeFirst(
                                run.choose(2) == 0 ? "" : "o",
                                run.choose(2) == 0 ? "o" : "p",
                                "opp")),
                Scenario.large(
                    "3 threads that offer and poll",
                    basic,
                    run -> plain.apply(run).race("", "op", "op", "op")),
                Scenario.sampled(
                    "3 threads beside a frozen one",
                    frozen,
                    run -> plain.apply(run).freezeFirst("o", "opop", "oop", "ppo", "opp"))));
    if (features.hasConstructor(POOLED)) {
      scenarios.addAll(recycling(run -> Traffic.withReuse(run, fifo)));
    }
    return scenarios;
  }

  @Override
  public List<Workload<Calls, ?>> workloads(Features features) {
    return Workloads.all(features);
  }

  @Override
  public Optional<Benchmark<Calls>> benchmark(Features features) {
    if (!features.hasConstructor(PLAIN)) {
      return Optional.empty(); // The figures would be the pool's.
    }
    return Optional.of(
        new Benchmark<>(
            List.of(),
            queue -> Ends.polling(queue::offer, queue::poll),
            "ConcurrentLinkedQueue",
            () -> {
              Queue<Integer> queue = new ConcurrentLinkedQueue<>();
              return Ends.polling(queue::add, queue::poll);
            }));
  }

  private static List<Scenario<Calls>> recycling(Function<Run<Calls>, Traffic> pooled) {
    List<Rule> rules = List.of(RECYCLING, OWN_WORK);
    return List.of(
        Scenario.core(
            "more items than the pool has nodes", rules, run -> pooled.apply(run).outlastThePool()),
        Scenario.core(
            "a poll while nodes are reused", rules, run -> pooled.apply(run).race("o", "p", "pop")),
        Scenario.core(
            "a poll while the next node is reused",
            rules,
            run -> pooled.apply(run).race("oo", "p", "poo")),
        Scenario.core(
            "an offer while nodes are reused",
            rules,
            run -> pooled.apply(run).race("", "op", "opo")),
        Scenario.core(
            "a tail that moves while nodes are reused",
            rules,
            run -> pooled.apply(run).race("", "oo", "pop")),
        Scenario.sampled(
            "3 threads that reuse nodes, one of them frozen",
            List.of(RECYCLING, LOCK_FREE, OWN_WORK),
            run -> pooled.apply(run).freezeFirst("o", "popo", "opop", "poop")));
  }
}
