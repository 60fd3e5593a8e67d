package synclab.harness.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A few calls on a few threads, whose interleavings Lincheck tries. Their results must be ones that
 * the specification gives for some order of the same calls. <b>No call may wait for ever in any
 * order</b>, and none sees a {@link Run}.
 *
 * <pre>{@code
 * Workload.of("2 threads on a half-full queue", LINEARIZABLE, () -> new PlainQueue(4), 4)
 *     .before(enqueue(1), enqueue(2))
 *     .thread(enqueue(3), dequeue())
 *     .thread(dequeue(), size());
 * }</pre>
 *
 * @param name says what runs: "2 threads on a half-full queue"
 * @param rule the rule that other results break
 * @param specification makes a correct implementation for one thread
 * @param arguments makes the arguments of the solution's constructor
 * @param client wraps the solution, or the specification, in what the calls are made on
 * @param first the calls made alone, before the threads start
 * @param threads the calls of each thread
 * @param last the calls made alone, after the threads have ended
 * @param obstructionFreedom the rule that is broken if a call cannot finish while the other threads
 *     stand still; null if calls may block
 * @param <S> the interface with the solution's methods
 * @param <T> what the calls are made on
 */
public record Workload<S, T>(
    String name,
    Rule rule,
    Supplier<S> specification,
    Supplier<List<Object>> arguments,
    Function<S, T> client,
    List<Call<T>> first,
    List<List<Call<T>>> threads,
    List<Call<T>> last,
    @Nullable Rule obstructionFreedom) {
  /** A workload without calls yet, on a solution constructed with {@code arguments}. */
  public static <S> Workload<S, S> of(
      String name, Rule rule, Supplier<S> specification, Object... arguments) {
    return new Workload<>(
        name,
        rule,
        specification,
        () -> List.of(arguments),
        solution -> solution,
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  /**
   * Makes the calls on a client with data of its own, such as counters that the solution guards.
   * Comes before any calls.
   */
  public <C> Workload<S, C> through(Function<S, C> wrapper) {
    if (!first.isEmpty() || !threads.isEmpty() || !last.isEmpty()) {
      throw new IllegalStateException("through(...) must come before the calls of " + name);
    }
    return new Workload<>(
        name,
        rule,
        specification,
        arguments,
        wrapper,
        List.of(),
        List.of(),
        List.of(),
        obstructionFreedom);
  }

  /** Makes the constructor's arguments afresh for each instance, as one with state needs. */
  public Workload<S, T> constructedWith(Supplier<List<Object>> fresh) {
    return new Workload<>(
        name, rule, specification, fresh, client, first, threads, last, obstructionFreedom);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Workload<S, T> before(Call<T>... calls) {
    return new Workload<>(
        name,
        rule,
        specification,
        arguments,
        client,
        List.of(calls),
        threads,
        last,
        obstructionFreedom);
  }

  /** Adds a thread that makes these calls. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Workload<S, T> thread(Call<T>... calls) {
    List<List<Call<T>>> all = new ArrayList<>(threads);
    all.add(List.of(calls));
    return new Workload<>(
        name,
        rule,
        specification,
        arguments,
        client,
        first,
        List.copyOf(all),
        last,
        obstructionFreedom);
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Workload<S, T> after(Call<T>... calls) {
    return new Workload<>(
        name,
        rule,
        specification,
        arguments,
        client,
        first,
        threads,
        List.of(calls),
        obstructionFreedom);
  }

  /** Breaks {@code nonBlocking} if a call blocks or spins while another thread stands still. */
  public Workload<S, T> obstructionFree(Rule nonBlocking) {
    return new Workload<>(
        name, rule, specification, arguments, client, first, threads, last, nonBlocking);
  }
}
