package synclab.problems.lockfreequeue;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Workload;

/** For Lincheck: linearizability and obstruction freedom. */
final class Workloads {
  private static final Call<LockFreeQueue> POLL = Call.of("poll()", LockFreeQueue::poll);

  private Workloads() {}

  static List<Workload<LockFreeQueue, ?>> all(Features features) {
    if (!features.hasConstructor(LockFreeQueueProblem.PLAIN)) {
      return List.of();
    }
    return List.of(
        queue("2 threads that offer and poll")
            .thread(offer(1), POLL)
            .thread(offer(2), POLL)
            .after(POLL),
        queue("2 consumers and a producer")
            .before(offer(1))
            .thread(POLL)
            .thread(POLL)
            .thread(offer(2))
            .after(POLL));
  }

  private static Workload<LockFreeQueue, LockFreeQueue> queue(String name) {
    return Workload.<LockFreeQueue>of(name, LockFreeQueueProblem.LINEARIZABLE, PlainQueue::new)
        .obstructionFree(LockFreeQueueProblem.LOCK_FREE);
  }

  private static Call<LockFreeQueue> offer(int item) {
    return Call.run("offer(" + item + ")", queue -> queue.offer(item));
  }

  private static final class PlainQueue implements LockFreeQueue {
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
