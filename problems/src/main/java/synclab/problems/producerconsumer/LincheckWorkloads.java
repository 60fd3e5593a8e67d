package synclab.problems.producerconsumer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;
import synclab.harness.problem.Features;
import synclab.harness.problem.Workload;
import synclab.problems.producerconsumer.ProducerConsumerProblem.Calls;

/**
 * For Lincheck: a queue with items and room to spare, so that nobody waits, and the try methods.
 */
final class LincheckWorkloads {
  private static final Call<Calls> DEQUEUE = Call.of("dequeue()", Calls::dequeue);
  private static final Call<Calls> SIZE = Call.of("size()", Calls::size);
  private static final Call<Calls> TRY_DEQUEUE = Call.of("tryDequeue()", Calls::tryDequeue);

  private LincheckWorkloads() {}

  static List<Workload<Calls, ?>> all(Features features) {
    List<Workload<Calls, ?>> all = new ArrayList<>();
    all.add(
        waiting("2 threads that enqueue and dequeue, with items and room to spare", 4)
            .before(enqueue(1), enqueue(2))
            .thread(enqueue(3), DEQUEUE)
            .thread(DEQUEUE, enqueue(4))
            .after(SIZE, DEQUEUE, DEQUEUE));
    all.add(
        waiting("2 threads that call size between other calls", 3)
            .before(enqueue(1))
            .thread(enqueue(2), SIZE)
            .thread(SIZE, DEQUEUE, SIZE)
            .after(DEQUEUE));
    if (features.has(ProducerConsumerProblem.TRY)) {
      all.add(
          trying("2 threads that try to enqueue and to dequeue, at capacity 1", 1)
              .thread(tryEnqueue(1), TRY_DEQUEUE)
              .thread(tryEnqueue(2), TRY_DEQUEUE)
              .after(SIZE));
      all.add(
          trying("the try methods and size, at capacity 2", 2)
              .before(enqueue(1))
              .thread(TRY_DEQUEUE, tryEnqueue(2))
              .thread(tryEnqueue(3), SIZE, TRY_DEQUEUE)
              .after(TRY_DEQUEUE));
    }
    return List.copyOf(all);
  }

  private static Workload<Calls, Calls> waiting(String name, int capacity) {
    return Workload.of(
        name, ProducerConsumerProblem.LINEARIZABLE, () -> new PlainQueue(capacity), capacity);
  }

  private static Workload<Calls, Calls> trying(String name, int capacity) {
    return Workload.of(
        name, ProducerConsumerProblem.TRY_OPERATIONS, () -> new PlainQueue(capacity), capacity);
  }

  private static Call<Calls> enqueue(int item) {
    return Call.run("enqueue(" + item + ")", queue -> queue.enqueue(item));
  }

  private static Call<Calls> tryEnqueue(int item) {
    return Call.of("tryEnqueue(" + item + ")", queue -> queue.tryEnqueue(item));
  }

  private static final class PlainQueue implements Calls {
    private final Queue<Integer> items = new ArrayDeque<>();
    private final int capacity;

    PlainQueue(int capacity) {
      this.capacity = capacity;
    }

    @Override
    public void enqueue(int item) {
      items.add(item);
    }

    @Override
    public int dequeue() {
      return items.remove();
    }

    @Override
    public int size() {
      return items.size();
    }

    @Override
    public boolean tryEnqueue(int item) {
      return items.size() < capacity && items.add(item);
    }

    @Override
    public @Nullable Integer tryDequeue() {
      return items.poll();
    }
  }
}
