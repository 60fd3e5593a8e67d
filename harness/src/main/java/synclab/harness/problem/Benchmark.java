package synclab.harness.problem;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How to use a solution as a queue, so that its throughput can be measured beside a JDK class's. It
 * never affects a grade.
 *
 * @param arguments for the solution's constructor
 * @param ends the solution as a queue
 * @param rivalName the JDK class, as a report names it
 * @param rival makes an empty one
 * @param <S> the interface with the solution's methods
 */
public record Benchmark<S>(
    List<Object> arguments, Function<S, Ends> ends, String rivalName, Supplier<Ends> rival) {
  /** The two ends of a queue. Any number of threads use each, and both wait if they must. */
  public record Ends(IntConsumer put, IntSupplier take) {
    /** The ends of one of the JDK's blocking queues. */
    public static Ends of(BlockingQueue<Integer> queue) {
      return new Ends(
          item -> {
            try {
              queue.put(item);
            } catch (InterruptedException e) {
              throw new IllegalStateException("interrupted", e);
            }
          },
          () -> {
            try {
              return queue.take();
            } catch (InterruptedException e) {
              throw new IllegalStateException("interrupted", e);
            }
          });
    }

    /** The ends of a queue whose {@code poll} returns null while it is empty. */
    @SuppressWarnings(
        "ThreadPriorityCheck") // With more threads than cores, the producers need this one's.
    public static Ends polling(IntConsumer put, Supplier<@Nullable Integer> poll) {
      return new Ends(
          put,
          () -> {
            Integer item = poll.get();
            while (item == null) {
              if (Thread.interrupted()) {
                throw new IllegalStateException("interrupted");
              }
              Thread.yield();
              item = poll.get();
            }
            return item;
          });
    }
  }
}
