package synclab.benchmarks.peers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Scenario;

/**
 * A peer's search of one subject. Each scenario gets an equal share of the time. Its clock starts
 * when its first schedule has ended, so that a peer does not pay for instrumenting classes.
 */
final class PeerSearch<S> {
  private final Class<S> calls;
  private final Woven prototype;
  private final Supplier<Books> newBooks;
  private final List<Scenario<S>> scenarios;
  private final long share;

  private long schedules;
  private long earlierNanos;
  private boolean timing;
  private long start;
  private boolean unfinished;

  PeerSearch(Problem<S> problem, Parcel parcel, Supplier<Books> newBooks, long limitNanos)
      throws ReflectiveOperationException {
    calls = problem.shape().calls();
    this.newBooks = newBooks;
    prototype = parcel.prototype();
    scenarios = problem.scenarios(parcel.solution().features());
    share = limitNanos / scenarios.size();
  }

  /** For a peer that builds on its earlier schedules, and so must start anew for each scenario. */
  Verdict launchingEach(Peer peer) throws ReflectiveOperationException, InterruptedException {
    for (Scenario<S> scenario : scenarios) {
      Optional<String> report = launch(peer, List.of(scenario));
      if (report.isPresent()) {
        return fault(report.get());
      }
    }
    return nothing();
  }

  /** For a peer whose schedules are independent. */
  Verdict launchingOnce(Peer peer) throws ReflectiveOperationException, InterruptedException {
    return launch(peer, scenarios).map(this::fault).orElseGet(this::nothing);
  }

  private Optional<String> launch(Peer peer, List<Scenario<S>> all)
      throws ReflectiveOperationException, InterruptedException {
    Deque<Scenario<S>> left = new ArrayDeque<>(all);
    Optional<String> report = peer.repeat(() -> runOnce(left));
    stopClock();
    return left.isEmpty() ? Optional.empty() : report;
  }

  private void runOnce(Deque<Scenario<S>> left) {
    Books books = newBooks.get();
    // Made outside the books: Lincheck instruments a class only when it sees an instance made.
    PlainRun<S> run = new PlainRun<>(calls, prototype, books, what -> Child.answer(fault(what)));
    books.enter();
    // After a schedule that did not end, this is the peer's replay of it, which must not differ.
    if (!unfinished && timing && System.nanoTime() - start > share) {
      stopClock();
      left.remove();
    }
    if (left.isEmpty()) {
      books.leave();
      throw new IllegalStateException("The time is up."); // The only way to stop a peer.
    }
    unfinished = true;
    left.element().script().accept(run);
    run.dismissDaemons();
    unfinished = false;
    if (timing) {
      schedules++;
    } else {
      timing = true;
      start = System.nanoTime();
    }
    books.leave();
  }

  private Verdict nothing() {
    return new Verdict(Verdict.Kind.NOTHING, schedules, nanos(), "");
  }

  private void stopClock() {
    earlierNanos = nanos();
    timing = false;
  }

  private long nanos() {
    return earlierNanos + (timing ? System.nanoTime() - start : 0);
  }

  private Verdict fault(String what) {
    return new Verdict(Verdict.Kind.FAULT, schedules, nanos(), what);
  }
}
