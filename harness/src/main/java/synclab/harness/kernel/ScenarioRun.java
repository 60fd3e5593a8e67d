package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Adapter;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.problem.Scenario;
import synclab.harness.problem.Use;
import synclab.harness.result.Picture;

/** The explorer's side of the problem API, and the body of the director. */
final class ScenarioRun<S> implements Run<S>, Runnable {
  /** An exception takes as long as this many steps. */
  private static final int CRASH_WORK = 60;

  private static final int MAX_OVERFLOWS = 8;

  private final Execution execution;
  private final Scenario<S> scenario;
  private @Nullable Supplier<Picture> picture;
  private List<Ban> bans = List.of();
  private int pausedActors;
  private int overflows;

  /** What {@link #releasedActors} was when the current step began. */
  int releasedBeforeStep;

  private record Ban(Rule rule, Predicate<Use> banned) {}

  ScenarioRun(Execution execution, Scenario<S> scenario) {
    this.execution = execution;
    this.scenario = scenario;
  }

  @Override
  public void run() {
    scenario.script().accept(this);
  }

  @Override
  @SuppressWarnings("unchecked") // The adapter is generated to implement S.
  public S create(Object... arguments) {
    Strand director = Host.strand();
    director.inCall = true;
    Adapter adapter = execution.machine.program.adapters().get();
    execution.heap.roots.add(adapter);
    adapter.construct(arguments);
    director.inCall = false;
    return (S) adapter;
  }

  @Override
  public Actor start(String role, Runnable body) {
    Strand actor = startNamed(role, body);
    actor.numberWithinRole();
    return actor;
  }

  @Override
  public Strand startNamed(String name, Runnable body) {
    Strand parent = Host.strand();
    Strand actor = execution.add(Strand.Origin.ACTOR, name, body, parent.clock);
    parent.clock[parent.index]++;
    return actor;
  }

  @Override
  public Runnable callback(Runnable body) {
    return new Callback(body);
  }

  @Override
  public <T extends @Nullable Object> T inCallback(Supplier<T> body) {
    return body.get();
  }

  /** An actor's start is a step already, so one that opens its body adds nothing. */
  @Override
  public void step() {
    Strand strand = Host.strand();
    if (strand.opening) {
      strand.opening = false;
    } else {
      execution.pause(strand, Wait.NONE, 0);
    }
  }

  @Override
  public void waitUntil(BooleanSupplier condition) {
    Strand strand = Host.strand();
    boolean waits = !condition.getAsBoolean();
    pausedActors++;
    execution.pause(strand, condition::getAsBoolean, Strand.PAUSED);
    pausedActors--;
    if (waits) {
      execution.progressed();
    }
  }

  @Override
  public void settle() {
    Strand director = Host.strand();
    if (director.origin != Strand.Origin.DIRECTOR) {
      throw execution.halt(
          Halts.internal(new IllegalStateException("only the director can settle")));
    }
    execution.pause(director, () -> false, Strand.SETTLING);
  }

  @Override
  public void finish() {
    settle();
    requireDone(execution.strands());
    for (int i = 1; i < execution.strandCount; i++) {
      Strand strand = execution.strands[i];
      if (!strand.done && !strand.daemon) {
        execution.fail(Rule.NO_LEAK, new Fault.Leak(strand));
      }
    }
  }

  @Override
  public void finish(List<Actor> actors) {
    List<Actor> expected = List.copyOf(actors);
    settle();
    requireDone(expected);
  }

  @Override
  public void fail(Rule rule, String message) {
    Host.strand().execution.fail(rule, new Fault.Stated(message));
  }

  @Override
  public void worked() {
    Host.strand().execution.outcome.worked = true;
  }

  @Override
  public int choose(int bound) {
    return Host.strand().execution.pick(bound);
  }

  @Override
  public @Nullable Actor me() {
    Strand strand = Host.strand();
    return strand.origin == Strand.Origin.ACTOR ? strand : null;
  }

  @Override
  public void note(String text) {
    execution.tell(Event.NOTE, text, null);
  }

  @Override
  public void note(String text, int number) {
    if (execution.observer != null) {
      note(text.replace("{}", Integer.toString(number)));
    }
  }

  @Override
  public void show(Supplier<Picture> drawing) {
    picture = drawing;
  }

  @Override
  public void forbid(Rule rule, Predicate<Use> banned) {
    bans = new ArrayList<>(bans);
    bans.add(new Ban(rule, banned));
  }

  @Override
  public void publish(Object handedOver) {
    Sync.release(handedOver);
  }

  @Override
  public void receive(Object handedOver) {
    Sync.acquire(handedOver);
  }

  @Override
  public int ownThreads() {
    int alive = 0;
    for (int i = 1; i < execution.strandCount; i++) {
      Strand strand = execution.strands[i];
      alive += strand.origin == Strand.Origin.SOLUTION && !strand.done ? 1 : 0;
    }
    return alive;
  }

  @Nullable Picture picture() {
    return picture == null ? null : picture.get();
  }

  /** How many paused strands could go on. A step that changes this must let them. */
  int releasedActors() {
    int released = 0;
    for (int i = 0; pausedActors > 0 && i < execution.strandCount; i++) {
      Strand strand = execution.strands[i];
      released += (strand.flags & Strand.PAUSED) != 0 && strand.wait.ready() ? 1 : 0;
    }
    return released;
  }

  /** The submission's code has reached the API of a site. */
  void used(int site, List<Object> arguments) {
    if (site < 0) {
      return;
    }
    execution.machine.reached[site] = true;
    for (int i = 0; i < bans.size(); i++) {
      Use use = new Use(Objects.requireNonNull(execution.site(site).api()), arguments);
      if (bans.get(i).banned().test(use)) {
        execution.fail(bans.get(i).rule(), new Fault.Banned(use));
      }
    }
  }

  /** Judges a settled program, and says whether the run goes on with the director. */
  boolean settled() {
    boolean claimed = false;
    for (int i = 0; i < execution.strandCount; i++) {
      Strand strand = execution.strands[i];
      if (strand.canMove()) {
        if (!claimed) {
          claimed = true;
          execution.outcome.claimSettled();
        }
        if (strand.inCall && execution.record(Rule.NO_BUSY_WAIT, new Fault.BusyWait(strand))) {
          return false;
        }
      }
    }
    if ((execution.strands[0].flags & Strand.SETTLING) != 0) {
      return true;
    }
    List<Strand> stuck = execution.strands().stream().filter(strand -> strand.inCall).toList();
    execution.record(Rule.PROGRESS, new Fault.Hang(stuck));
    return false;
  }

  /**
   * Code that catches an overflow and recurses again would go on for ever, so a few are a crash.
   */
  void overflowed(StackOverflowError overflow) {
    execution.outcome.work += CallStack.MAX_DEPTH;
    if (++overflows > MAX_OVERFLOWS) {
      execution.record(Rule.NO_CRASH, new Fault.Crash(overflow));
      execution.stop();
    }
  }

  /** An exception has left a strand's body. */
  void escaped(Strand strand, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError
        || (!strand.inCall && strand.origin != Strand.Origin.SOLUTION)) {
      execution.outcome.halt = Halts.internal(thrown);
    } else if (thrown instanceof LinkageError && !(thrown instanceof ExceptionInInitializerError)) {
      String cause = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
      execution.outcome.halt =
          Halts.unsupported("a use of the JDK's classes (" + cause + ")", strand.place());
    } else {
      execution.outcome.work += CRASH_WORK;
      execution.record(Rule.NO_CRASH, new Fault.Crash(thrown));
    }
  }

  private void requireDone(List<? extends Actor> actors) {
    List<Strand> stuck = null;
    for (int i = 0; i < actors.size(); i++) {
      if (actors.get(i) instanceof Strand strand
          && strand.origin == Strand.Origin.ACTOR
          && !strand.done) {
        stuck = stuck == null ? new ArrayList<>() : stuck;
        stuck.add(strand);
      }
    }
    if (stuck != null) {
      execution.record(Rule.PROGRESS, new Fault.Hang(stuck));
      execution.stop();
    }
  }
}
