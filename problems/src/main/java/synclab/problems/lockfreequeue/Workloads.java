package synclab.problems.lockfreequeue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Workload;
import synclab.problems.lockfreequeue.LockFreeQueueProblem.Calls;
import synclab.problems.shared.Bits;

/** For Lincheck: linearizability and obstruction freedom. */
final class Workloads {
  private static final Call<Calls> POLL = Call.of("poll()", Calls::poll);

  private Workloads() {}

  static List<Workload<Calls, ?>> all(Features features) {
    boolean plain = features.hasConstructor(LockFreeQueueProblem.PLAIN);
    Supplier<List<Object>> safe = plain ? List::of : () -> pool(Pool.Reuse.NEVER);
    Rule rule = LockFreeQueueProblem.LINEARIZABLE;
    List<Workload<Calls, ?>> all = new ArrayList<>();
    all.add(
        queue("2 threads that offer and poll", rule, safe)
            .thread(offer(1), POLL)
            .thread(offer(2), POLL)
            .after(POLL));
    all.add(
        queue("2 consumers and a producer", rule, safe)
            .before(offer(1))
            .thread(POLL)
            .thread(POLL)
            .thread(offer(2))
            .after(POLL));
    if (features.hasConstructor(LockFreeQueueProblem.POOLED)) {
      all.add(
          queue(
                  "a poll while nodes are reused",
                  LockFreeQueueProblem.RECYCLING,
                  () -> pool(Pool.Reuse.AT_ONCE))
              .before(offer(1))
              .thread(POLL)
              .thread(POLL, offer(2), POLL)
              .after(POLL));
    }
    return all;
  }

  private static Workload<Calls, Calls> queue(
      String name, Rule rule, Supplier<List<Object>> arguments) {
    return Workload.<Calls>of(name, rule, PlainQueue::new)
        .constructedWith(arguments)
        .obstructionFree(LockFreeQueueProblem.LOCK_FREE);
  }

  /** The constructor's arguments for a pool like {@link Pool}, but lock-free and without books. */
  private static List<Object> pool(Pool.Reuse reuse) {
    AtomicLong inUse = new AtomicLong();
    IntSupplier allocate =
        () -> Bits.first(~inUse.getAndUpdate(nodes -> nodes | Long.lowestOneBit(~nodes)));
    IntConsumer free =
        node -> {
          if (reuse == Pool.Reuse.AT_ONCE) {
            inUse.getAndUpdate(nodes -> nodes & ~Bits.of(node));
          }
        };
    return List.of(Pool.NODES, allocate, free);
  }

  private static Call<Calls> offer(int item) {
    return Call.run("offer(" + item + ")", queue -> queue.offer(item));
  }

  private static final class PlainQueue implements Calls {
    private final Queue<Integer> items = new ArrayDeque<>();

    @Override
    public void offer(int item) {
      items.add(item);
    }

    @Override
    public @Nullable Integer poll() {
      return items.poll();
    }
  }
}
