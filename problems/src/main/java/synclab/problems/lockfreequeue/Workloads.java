package synclab.problems.lockfreequeue;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Workload;
import synclab.problems.lockfreequeue.LockFreeQueueProblem.Calls;

/** For Lincheck: linearizability and obstruction freedom. */
final class Workloads {
  private static final Call<Calls> POLL = Call.of("poll()", Calls::poll);

  private Workloads() {}

  static List<Workload<Calls, ?>> all(Features features) {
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

  private static Workload<Calls, Calls> queue(String name) {
    return Workload.<Calls>of(name, LockFreeQueueProblem.LINEARIZABLE, PlainQueue::new)
        .obstructionFree(LockFreeQueueProblem.LOCK_FREE);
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
