package synclab.harness.problem;

import org.jspecify.annotations.Nullable;

/**
 * Checks, as the calls of one run return, that they are linearizable: that each can be given a
 * moment between its call and its return so that, in this order, they do what a {@link
 * Specification} says.
 *
 * <pre>{@code
 * long ticket = history.begin(new Pop());
 * history.end(ticket, stack.pop());
 * }</pre>
 *
 * <p>It keeps no log, only what may be true now, so two runs that have the same future look alike
 * to the explorer. After the first call that does not fit, it judges no more.
 *
 * @param <Q> the object's state
 * @param <O> an operation with its arguments
 */
public final class History<Q, O> {
  private final Run<?> run;
  private final transient Rule rule;
  private final transient Specification<Q, O> specification;
  private transient Situation<Q, O> now;

  /** Stands for {@link #now} in the explorer's states; 0 once the rule is broken. */
  private long fingerprint;

  /**
   * The history of an object that starts in state {@code initial}. A misfit breaks {@code rule}.
   */
  public History(Run<?> run, Rule rule, Specification<Q, O> specification, Q initial) {
    this.run = run;
    this.rule = rule;
    this.specification = specification;
    this.now = specification.transitions.start(initial);
    this.fingerprint = now.fingerprint();
  }

  /** Makes one {@link Run#step}, then records a call. Returns the ticket for {@link #end}. */
  public long begin(O operation) {
    run.step();
    return beginAtOnce(operation);
  }

  /** {@link #begin} without the step, which the first call of an actor does not need. */
  public long beginAtOnce(O operation) {
    if (broken()) {
      return 0;
    }
    Transitions.Begun<Q, O> begun = specification.transitions.begin(now, operation, specification);
    moveTo(begun.situation());
    return begun.ticket();
  }

  /** Records that a call returned {@code result}: null for a {@code void} method. */
  public void end(long ticket, @Nullable Object result) {
    if (broken()) {
      return;
    }
    Situation<Q, O> next = specification.transitions.end(now, ticket, result);
    if (next.impossible()) {
      fingerprint = 0;
      O operation = now.operation(ticket);
      run.fail(
          rule,
          Situation.NO_EFFECT.equals(result)
              ? operation + " gave up, but the other calls fit only if it took effect."
              : specification.explain(operation, result, now.results(ticket)));
    } else {
      moveTo(next);
    }
  }

  /** In place of {@link #end}: records that a call gave up, and so must have had no effect. */
  public void withdraw(long ticket) {
    end(ticket, Situation.NO_EFFECT);
  }

  /** Whether some call did not fit. */
  public boolean broken() {
    return fingerprint == 0;
  }

  /**
   * For pictures: a state that the object may be in, with as few unreturned calls in effect as
   * possible.
   */
  public Q state() {
    return now.plainestState();
  }

  private void moveTo(Situation<Q, O> next) {
    now = next;
    fingerprint = next.fingerprint();
  }
}
