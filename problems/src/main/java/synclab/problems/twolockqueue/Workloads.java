package synclab.problems.twolockqueue;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import synclab.harness.problem.Call;
import synclab.harness.problem.Workload;
import synclab.problems.twolockqueue.TwoLockQueueProblem.Calls;

/** For Lincheck: calls among which no {@code take} can be left without an item. */
final class Workloads {
  private static final Call<Calls> TAKE = Call.of("take()", Calls::take);

  private Workloads() {}

  static List<Workload<Calls, ?>> all() {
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

  private static Workload<Calls, Calls> queue(String name) {
    return Workload.of(name, TwoLockQueueProblem.LINEARIZABLE, PlainQueue::new);
  }

  private static Call<Calls> put(int item) {
    return Call.run("put(" + item + ")", queue -> queue.put(item));
  }

  private static final class PlainQueue implements Calls {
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
