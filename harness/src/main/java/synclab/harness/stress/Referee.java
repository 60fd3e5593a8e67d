package synclab.harness.stress;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;

/**
 * Watches one run from the engine's own thread. It tells the director when the program has settled,
 * notices when the director itself is stuck, and gives the run up where it finds no evidence.
 */
final class Referee {
  private static final Duration WHOLE_RUN = Duration.ofSeconds(1);
  private static final Duration TO_SETTLE = Duration.ofMillis(200);
  private static final Duration AFTER_FINISHING = Duration.ofMillis(20);

  private final StressRun<?> run;
  private final StressLoader loader;
  private final Crew crew;
  private final History history;
  private final Baton baton;
  private final Stillness stillness = new Stillness();
  private final int patience;

  /** {@code patience} multiplies the times after which a run is given up. */
  Referee(StressRun<?> run, StressLoader loader, int patience) {
    this.run = run;
    this.loader = loader;
    this.crew = loader.crew();
    this.history = crew.history();
    this.baton = run.baton();
    this.patience = patience;
  }

  /** Plays the run to its end, and stops its code. */
  History.Outcome play() {
    try {
      run.director().start();
      long deadline = System.nanoTime() + WHOLE_RUN.toNanos() * patience;
      // Each request gets a wait of its own, which begins with quick looks.
      while (!isOver() && System.nanoTime() - deadline < 0) {
        StressRun.Request request = run.request();
        Patience.until(
            WHOLE_RUN.multipliedBy(patience),
            () -> isOver() || !Objects.equals(run.request(), request) || look(request));
      }
    } finally {
      loader.stop();
      baton.close();
    }
    return history.outcome(run.director().done(), loader.halt());
  }

  private boolean isOver() {
    return run.director().done() || history.isClosed() || !crew.withinLimit();
  }

  /** Returns whether it changed anything. */
  private boolean look(StressRun.@Nullable Request request) {
    if (request == null) {
      return directorIsStuck();
    }
    if (grantIf(this::onlyPausedActors) || (isStill() && grantIf(() -> true))) {
      return true;
    }
    long waited = (System.nanoTime() - request.since()) / patience;
    List<? extends Actor> finishing = request.finishing();
    if (finishing == null && waited > TO_SETTLE.toNanos()) {
      history.close();
      return true;
    }
    if (finishing != null
        && waited > AFTER_FINISHING.toNanos()
        && finishing.stream().allMatch(Actor::done)) {
      // Something spins or polls, and may yet change the books.
      history.doubt();
      return grantIf(() -> true);
    }
    return false;
  }

  private boolean directorIsStuck() {
    // The director may have made a request, or ended, just before all went still.
    if (!isStill() || run.request() != null || isOver()) {
      return false;
    }
    List<ActorThread> waiting = run.actors().stream().filter(actor -> !actor.done()).toList();
    run.reportStuck(
        baton.isPaused(run.director()) && !waiting.isEmpty() ? waiting : List.of(run.director()));
    return true;
  }

  /**
   * The books alone show it, if every thread is the scenario's and none is in the solution's hands.
   */
  private boolean onlyPausedActors() {
    return !crew.hasOwnThreads()
        && run.actors().stream().allMatch(actor -> actor.done() || baton.isPaused(actor));
  }

  private boolean isStill() {
    return !crew.hasSharedThreads() && stillness.holds(crew::threads) && !crew.hasSharedThreads();
  }

  private boolean grantIf(BooleanSupplier settled) {
    if (!baton.tryTake()) {
      return false;
    }
    try {
      boolean granted = settled.getAsBoolean() && !isOver();
      if (granted) {
        run.grantRequest();
      }
      return granted;
    } finally {
      baton.drop();
    }
  }
}
