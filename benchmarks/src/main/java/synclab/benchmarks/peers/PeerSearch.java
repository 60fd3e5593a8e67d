package synclab.benchmarks.peers;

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
  private boolean timeUp;

  PeerSearch(Problem<S> problem, Parcel parcel, Supplier<Books> newBooks, long limitNanos)
      throws ReflectiveOperationException {
    calls = problem.shape().calls();
    this.newBooks = newBooks;
    prototype = parcel.prototype();
    scenarios = problem.scenarios(parcel.solution().features());
    share = limitNanos / scenarios.size();
  }

  Verdict by(Peer peer) throws ReflectiveOperationException, InterruptedException {
    for (Scenario<S> scenario : scenarios) {
      timeUp = false;
      Optional<String> report = peer.repeat(() -> runOnce(scenario));
      if (report.isPresent() && !timeUp) {
        return fault(report.get());
      }
      stopClock();
    }
    return new Verdict(Verdict.Kind.NOTHING, schedules, nanos(), "");
  }

  private void runOnce(Scenario<S> scenario) {
    Books books = newBooks.get();
    // Made outside the books: Lincheck instruments a class only when it sees an instance made.
    PlainRun<S> run = new PlainRun<>(calls, prototype, books, what -> Child.answer(fault(what)));
    books.enter();
    if (timeUp || (timing && System.nanoTime() - start > share)) {
      timeUp = true;
      stopClock();
      books.leave();
      throw new IllegalStateException("The time is up."); // The only way to stop a peer.
    }
    scenario.script().accept(run);
    if (timing) {
      schedules++;
    } else {
      timing = true;
      start = System.nanoTime();
    }
    books.leave();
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
