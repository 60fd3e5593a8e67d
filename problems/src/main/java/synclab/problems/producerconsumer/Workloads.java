package synclab.problems.producerconsumer;

import static synclab.problems.producerconsumer.Operation.DEQUEUE;
import static synclab.problems.producerconsumer.Operation.SIZE;
import static synclab.problems.producerconsumer.Operation.TRY_DEQUEUE;
import static synclab.problems.producerconsumer.Operation.enqueue;
import static synclab.problems.producerconsumer.Operation.tryEnqueue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import synclab.harness.problem.History;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Use;
import synclab.problems.producerconsumer.ProducerConsumerProblem.Calls;
import synclab.problems.shared.LongHaul;

/** The scripts of the scenarios: who calls what. */
final class Workloads {
  /** A capacity that no helper queue has by chance. */
  private static final int PROBE = 7;

  static final int LARGE_CAPACITY = 200;

  private static final int[] CAPACITIES = {1, 2, 3, PROBE};

  /** Values that a solution may mistake for "no item", for an index, or for one another. */
  private static final int[] AWKWARD_ITEMS = {
    5, 0, -1, 1000, 1000, 1, Integer.MIN_VALUE, 1000, 128, Integer.MAX_VALUE, 0
  };

  private final transient QueueSpecification specification;
  private final transient Rule rule;

  /**
   * Scripts whose histories are held to {@code rule}. They use the try methods if it is about them.
   */
  Workloads(QueueSpecification specification, Rule rule) {
    this.specification = specification;
    this.rule = rule;
  }

  /** As many producers as consumers, each with {@code items} calls. */
  void teams(Run<Calls> run, int capacity, int size, int items) {
    Buffer buffer = open(run, capacity);
    for (int producer = 0; producer < size; producer++) {
      buffer.start("producer", enqueues(1 + producer * items, items));
    }
    for (int consumer = 0; consumer < size; consumer++) {
      buffer.start("consumer", dequeues(items));
    }
    buffer.judgeWaiters();
  }

  /**
   * A call of size before a call that may overtake another shows whether that other one was counted
   * too early.
   */
  void sizes(Run<Calls> run) {
    Buffer buffer = open(run, 2);
    buffer.start("producer", enqueue(1));
    buffer.start("producer", SIZE, enqueue(2));
    buffer.start("consumer", DEQUEUE);
    buffer.start("consumer", SIZE, DEQUEUE);
    buffer.judgeWaiters();
  }

  /**
   * Goes round a ring more than twice with awkward items, and ends on a call that must wait or give
   * up.
   */
  void fillAndDrain(Run<Calls> run) {
    int capacity = CAPACITIES[run.choose(CAPACITIES.length)];
    if (capacity == PROBE && !tries()) {
      run.forbid(ProducerConsumerProblem.OWN_WORK, Workloads::isBoundedQueue);
    }
    Buffer buffer = open(run, capacity);
    List<Operation> calls = new ArrayList<>();
    int size = 0;
    int next = 0;
    for (int target : new int[] {0, capacity, capacity / 2, capacity, 0, 1, 0, capacity}) {
      for (; size < target; size++) {
        calls.add(add(AWKWARD_ITEMS[next++ % AWKWARD_ITEMS.length]));
      }
      for (; size > target; size--) {
        calls.add(remove());
      }
      if (tries() && (size == 0 || size == capacity)) {
        calls.add(size == 0 ? TRY_DEQUEUE : tryEnqueue(9));
      }
      calls.add(SIZE);
    }
    calls.add(add(9));
    buffer.start("caller", calls.toArray(new Operation[0]));
    buffer.judgeWaiters();
  }

  /**
   * Several consumers wait on an empty queue, or producers on a full one. Calls in quick succession
   * then free some or all.
   */
  void burst(Run<Calls> run) {
    int capacity = 1 + run.choose(4);
    int waiters = 2 + run.choose(3);
    int freed = waiters - run.choose(2);
    boolean full = run.choose(2) == 1;
    Buffer buffer = open(run, capacity);
    if (full) {
      buffer.start("producer", enqueues(1, capacity));
      buffer.judgeWaiters();
    }
    for (int i = 0; i < waiters; i++) {
      buffer.start(full ? "producer" : "consumer", full ? enqueue(11 + i) : DEQUEUE);
    }
    buffer.judgeWaiters();
    buffer.start("caller", SIZE);
    buffer.judgeWaiters();
    buffer.start(full ? "consumer" : "producer", full ? dequeues(freed) : enqueues(1, freed));
    buffer.judgeWaiters();
  }

  /**
   * Either many items pass through a small queue, or a large one fills until its producer waits.
   */
  void longHaul(Run<Calls> run) {
    if (run.choose(2) == 0) {
      teams(run, 3, 1, LongHaul.CALLS);
      return;
    }
    Buffer buffer = open(run, LARGE_CAPACITY);
    buffer.start("producer", enqueues(1, LARGE_CAPACITY + 1));
    buffer.judgeWaiters();
    buffer.start("caller", SIZE);
    buffer.judgeWaiters();
    buffer.start("consumer", dequeues(LARGE_CAPACITY + 1));
    buffer.judgeWaiters();
  }

  void anyCalls(Run<Calls> run) {
    Buffer buffer = open(run, 1 + run.choose(3));
    for (int thread = 1; thread <= 3; thread++) {
      Operation[] calls = new Operation[1 + run.choose(4)];
      for (int i = 0; i < calls.length; i++) {
        calls[i] =
            switch (run.choose(tries() ? 7 : 5)) {
              case 0 -> SIZE;
              case 1 -> enqueue(thread);
              case 2 -> DEQUEUE;
              case 3, 5 -> add(thread);
              default -> remove();
            };
      }
      buffer.start("caller", calls);
    }
    buffer.judgeWaiters();
  }

  void onlyTries(Run<Calls> run) {
    Buffer buffer = open(run, 1 + run.choose(2));
    buffer.start("caller", tryEnqueue(1), TRY_DEQUEUE, SIZE);
    buffer.start("caller", tryEnqueue(2), TRY_DEQUEUE, TRY_DEQUEUE);
    buffer.judgeWaiters();
  }

  void triesBesideWaiters(Run<Calls> run) {
    Buffer buffer = open(run, 1);
    buffer.start("producer", enqueue(1));
    buffer.start("consumer", DEQUEUE);
    buffer.start("caller", tryEnqueue(2));
    buffer.start("caller", TRY_DEQUEUE);
    buffer.judgeWaiters();
  }

  private Buffer open(Run<Calls> run, int capacity) {
    return new Buffer(
        run,
        capacity,
        new History<>(
            run, rule, specification, new QueueSpecification.Contents(capacity, List.of())));
  }

  private boolean tries() {
    return rule.equals(ProducerConsumerProblem.TRY_OPERATIONS);
  }

  private Operation add(int item) {
    return tries() ? tryEnqueue(item) : enqueue(item);
  }

  private Operation remove() {
    return tries() ? TRY_DEQUEUE : DEQUEUE;
  }

  private static Operation[] enqueues(int first, int count) {
    Operation[] calls = new Operation[count];
    Arrays.setAll(calls, i -> enqueue(first + i));
    return calls;
  }

  private static Operation[] dequeues(int count) {
    Operation[] calls = new Operation[count];
    Arrays.fill(calls, DEQUEUE);
    return calls;
  }

  private static boolean isBoundedQueue(Use use) {
    boolean queue =
        use.is(ArrayBlockingQueue.class)
            || use.is(LinkedBlockingQueue.class)
            || use.is(LinkedBlockingDeque.class);
    return queue && use.arguments().contains(PROBE);
  }
}
