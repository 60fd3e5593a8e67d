package synclab.problems.twolockqueue;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import synclab.harness.problem.Call;
import synclab.harness.problem.Workload;

/** For Lincheck: calls among which no {@code take} can be left without an item. */
final class Workloads {
  private static final Call<TwoLockQueue> TAKE = Call.of("take()", TwoLockQueue::take);

  private Workloads() {}

  static List<Workload<TwoLockQueue, ?>> all() {
    return List.of(
        queue("2 threads that put and take").thread(put(1), TAKE).thread(put(2), TAKE),
        queue("2 consumers and a producer")
            .before(put(1), put(2))
            .thread(TAKE)
            .thread(TAKE)
            .thread(put(3))
            .after(TAKE),
        queue("2 producers and a consumer")
            .before(put(1))
            .thread(put(2))
            .thread(put(3))
            .thread(TAKE)
            .after(TAKE, TAKE));
  }

  private static Workload<TwoLockQueue, TwoLockQueue> queue(String name) {
    return Workload.of(name, TwoLockQueueProblem.LINEARIZABLE, PlainQueue::new);
  }

  private static Call<TwoLockQueue> put(int item) {
    return Call.run("put(" + item + ")", queue -> queue.put(item));
  }

  private static final class PlainQueue implements TwoLockQueue {
    private final Queue<Integer> items = new ArrayDeque<>();

    @Override
    public void put(int item) {
      items.add(item);
    }

    @Override
    public int take() {
      return items.remove();
    }
  }
}
