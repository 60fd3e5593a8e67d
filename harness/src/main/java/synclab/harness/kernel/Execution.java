package synclab.harness.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Scenario;
import synclab.harness.result.Halt;
import synclab.harness.result.Picture;

/**
 * One run of a scenario. One strand moves at a time; at each switch point it asks the {@link
 * Chooser} who goes next, and hands over directly.
 *
 * <p>Two kinds of switch point are left out, because no behaviour is lost with them. A release
 * needs none before it, if nothing can see that the lock was still held. And the first operation
 * after a pause needs none, as the pause had one.
 */
public final class Execution {
  /** Loop iterations in one step, after which the strand lets others move. */
  public static final int LOOP_FUEL = 2048;

  /** What counts as one step of work, beside a choice. */
  private static final int ITERATIONS_PER_STEP = 50;

  static final int ELEMENTS_PER_STEP = 512;

  final Machine machine;
  final Heap heap;
  final Memory memory;
  final Environment environment;
  final Outcome outcome;
  final ScenarioRun<?> script;
  final @Nullable Observer observer;
  final boolean hashing;
  private final Chooser chooser;
  private final Terms terms;
  private final boolean reduces;

  Strand[] strands = new Strand[8];
  int strandCount;
  boolean ended;
  int footprintId;
  private Strand current;
  private int spuriousLeft;
  private int quiet;
  private int metasBeforeStep;
  private @Nullable Section section;
  private @Nullable Site longLoop;

  <S> Execution(
      Machine machine,
      Scenario<S> scenario,
      Terms terms,
      Chooser chooser,
      @Nullable Observer observer) {
    this.machine = machine;
    this.terms = terms;
    this.chooser = chooser;
    this.observer = observer;
    hashing = chooser.hashesStates();
    reduces = terms.grain().written() != Grain.UNREDUCED.written();
    spuriousLeft = terms.spuriousWakeUps();
    heap = new Heap(machine.program);
    outcome = new Outcome(machine.choices);
    environment = new Environment(outcome);
    memory = new Memory(this, terms.grain());
    script = new ScenarioRun<>(this, scenario);
    current = add(Strand.Origin.DIRECTOR, "the grader", script, Clocks.ZERO);
    current.flags = 0;
    current.stack.fuel = LOOP_FUEL;
  }

  /** Replaces the contents of {@code into} with the choices that are open now. */
  public void options(IntList into) {
    into.clear();
    boolean moves = false;
    for (int i = 1; i <= strandCount; i++) {
      Strand strand = strands[i == strandCount ? 0 : i];
      int kind = strand.nextMove(spuriousLeft > 0);
      if (kind != Choice.STOP) {
        into.add(Choice.of(kind, strand.index));
        moves |= kind != Choice.SPURIOUS;
      }
      if (strand.canFreeze()) {
        into.add(Choice.of(Choice.FREEZE, strand.index));
      }
    }
    if (!moves) {
      into.add(Choice.SETTLE);
    }
  }

  /** Whether the choice is one of the {@link #options}. To settle is always allowed. */
  public boolean allows(int choice) {
    if (choice == Choice.SETTLE) {
      return true;
    }
    if (Choice.value(choice) >= strandCount) {
      return false;
    }
    Strand strand = strands[Choice.value(choice)];
    int kind = Choice.kind(choice);
    return kind == Choice.FREEZE ? strand.canFreeze() : kind == strand.nextMove(spuriousLeft > 0);
  }

  /**
   * A hash of all that the future depends on, but for {@link #spuriousLeft}; 0 if some of it is
   * hidden.
   */
  public long hash() {
    return machine.hasher.hash(this);
  }

  public int spuriousLeft() {
    return spuriousLeft;
  }

  /** Choices since the scenario last saw something happen. */
  public int quiet() {
    return quiet;
  }

  /** The strand that made the last step. */
  public Strand current() {
    return current;
  }

  public int strandCount() {
    return strandCount;
  }

  public List<Strand> strands() {
    return Arrays.asList(strands).subList(0, strandCount);
  }

  /** What the last step accessed and released. */
  public @Nullable Section section() {
    return section;
  }

  /** The loop in which the last step ran out of fuel. */
  public @Nullable Site longLoop() {
    return longLoop;
  }

  /** The holders of static fields and the adapters, from which a story names objects. */
  public List<Object> roots() {
    return Stream.concat(heap.roots.stream(), Arrays.stream(heap.statics))
        .filter(Objects::nonNull)
        .toList();
  }

  public @Nullable Picture picture() {
    return script.picture();
  }

  Site site(int id) {
    return machine.program.sites().get(id);
  }

  Strand add(Strand.Origin origin, String role, Runnable body, int[] inherited) {
    if (strandCount == strands.length) {
      strands = Arrays.copyOf(strands, 2 * strandCount);
    }
    Strand strand = new Strand(this, strandCount, origin, role, body, inherited);
    strands[strandCount++] = strand;
    quiet = 0;
    return strand;
  }

  /**
   * A switch point before an operation on {@code subject}. It returns when the operation is due.
   */
  Wake point(Strand strand, Object subject, Wait wait, int flags) {
    Wake wake;
    strand.subject = subject;
    strand.wait = wait;
    strand.flags = flags;
    if ((strand.initialising > 0 || joins(strand)) && strand.canRun()) {
      wake = strand.takesInterrupt() ? Wake.INTERRUPTED : Wake.READY;
    } else {
      if (observer != null && !strand.canRun()) {
        tell(Event.BLOCK, subject, null);
      }
      wake = switchFrom(strand);
    }
    strand.wait = Wait.NONE;
    strand.joinsNext = false;
    strand.onlyLocked = false;
    return wake;
  }

  /** A switch point that does nothing to others, so that the next operation can join its step. */
  void pause(Strand strand, Wait wait, int flags) {
    if (strand.initialising == 0 || !wait.ready()) {
      strand.subject = strand;
      strand.wait = wait;
      strand.flags = flags;
      switchFrom(strand);
      strand.wait = Wait.NONE;
      beginLazily(strand);
    }
  }

  /**
   * Comes before a release, and switches there only if that can show something new.
   *
   * @param watched whether another thread can see that the release is still to come
   * @param exclusive whether nobody can acquire {@code subject} until then
   */
  void beforeRelease(Strand strand, Object subject, boolean watched, boolean exclusive) {
    if (watched
        || !reduces
        || strand.canFreeze()
        || (strand.dirty && !(strand.onlyLocked && exclusive))) {
      point(strand, subject, Wait.NONE, strand.flags & Strand.ENDING);
    } else if (strand.dirty) {
      if (hashing) {
        section = Section.of(strand.footprint, strand.lockOrdinal, metasBeforeStep);
      }
      clean(strand);
    }
    strand.joinsNext = false;
    strand.onlyLocked = false;
  }

  void longLoop(Strand strand) {
    outcome.unprovable = "a loop runs long without synchronization";
    longLoop = site(strand.stack.frames[strand.stack.depth - 1].site);
    tell(Event.LONG_LOOP, strand, null);
    strand.flags = 0;
    switchFrom(strand);
  }

  int pick(int bound) {
    if (bound < 2) {
      return 0;
    }
    int picked = chooser.pick(bound);
    outcome.choices.add(Choice.of(Choice.PICK, picked));
    return picked;
  }

  /** The scenario saw something happen, so the program is not just spinning. */
  void progressed() {
    quiet = 0;
  }

  void tell(Event event, Object subject, @Nullable Object detail) {
    if (observer != null && !ended) {
      observer.saw(event, current, subject, detail);
    }
  }

  /** Records a broken rule. The run goes on, unless it was only looking for this one. */
  void fail(Rule rule, Fault fault) {
    if (record(rule, fault)) {
      stop();
    }
  }

  /** Records a broken rule, and says whether the run was only looking for this one. */
  boolean record(Rule rule, Fault fault) {
    if (!outcome.add(rule)) {
      return false;
    }
    tell(Event.FAULT, rule, fault);
    return rule.id().equals(terms.stopAt());
  }

  /**
   * Ends the run with no verdict on the rules. It never returns: the result is there to be thrown.
   */
  Abort halt(Halt halt) {
    outcome.halt = halt;
    stop();
    return new Abort();
  }

  /** Ends the run from inside the current strand. It never returns. */
  void stop() {
    ended = true;
    machine.carrier.transfer(current, null);
    throw new Abort();
  }

  /** Runs a strand's whole life, and returns the strand to run next, or null at the run's end. */
  @Nullable Strand live(Strand strand) {
    try {
      beginLazily(strand);
      strand.opening = true;
      strand.body.run();
      strand.stack.live();
      if (strand.origin == Strand.Origin.DIRECTOR) {
        outcome.completed = true;
      } else {
        retire(strand);
        return decide();
      }
    } catch (Throwable thrown) {
      if (!ended) {
        script.escaped(strand, thrown);
      }
    }
    ended = true;
    return null;
  }

  private void retire(Strand strand) {
    strand.flags = Strand.ENDING;
    beforeRelease(strand, strand, strand.thread != null && machine.program.watchesLocks(), true);
    if (strand.origin == Strand.Origin.SOLUTION || strand.thread != null) {
      Meta meta = heap.meta(strand);
      meta.clock = strand.release(meta.clock);
    }
    strand.done = true;
    quiet = 0;
  }

  private boolean joins(Strand strand) {
    return strand.joinsNext
        && !strand.dirty
        && script.releasedActors() == script.releasedBeforeStep;
  }

  private void beginLazily(Strand strand) {
    strand.flags = 0;
    strand.joinsNext = reduces;
    strand.onlyLocked = true;
    strand.lockOrdinal = -1;
    script.releasedBeforeStep = script.releasedActors();
  }

  private void clean(Strand strand) {
    strand.dirty = false;
    strand.footprint.clear();
    footprintId++;
  }

  private Wake switchFrom(Strand strand) {
    strand.opening = false;
    Strand next = decide();
    if (next != strand) {
      machine.carrier.transfer(strand, next);
      if (ended) {
        throw new Abort();
      }
    }
    return strand.wake;
  }

  /** Makes choices until one of them runs a strand. A bug of ours must not pass for a crash. */
  private @Nullable Strand decide() {
    Strand next = null;
    outcome.work += (LOOP_FUEL - current.stack.fuel) / ITERATIONS_PER_STEP;
    try {
      while (next == null && !ended) {
        next = apply(chooser.next(this));
      }
    } catch (RuntimeException e) {
      outcome.halt = Halts.internal(e);
      ended = true;
    }
    if (next != null) {
      current = next;
      clean(next);
      next.stack.fuel = LOOP_FUEL;
      metasBeforeStep = heap.metaCount;
    }
    return next;
  }

  private @Nullable Strand apply(int choice) {
    section = null;
    longLoop = null;
    if (choice == Choice.STOP) {
      ended = true;
      return null;
    }
    outcome.choices.add(choice);
    outcome.work++;
    quiet++;
    Strand strand = strands[Choice.value(choice)];
    current = strand;
    switch (Choice.kind(choice)) {
      case Choice.RUN -> strand.wake = strand.takesInterrupt() ? Wake.INTERRUPTED : Wake.READY;
      case Choice.TIMEOUT -> {
        strand.wake = Wake.TIMEOUT;
        tell(Event.TIMEOUT, strand.subject, null);
      }
      case Choice.SPURIOUS -> {
        spuriousLeft--;
        strand.wake = Wake.SPURIOUS;
        tell(Event.SPURIOUS, strand.subject, null);
      }
      case Choice.FREEZE -> {
        strand.frozen = true;
        strand.freezable = false;
        tell(Event.FREEZE, strand, null);
        return null;
      }
      default -> {
        quiet = 0;
        ended = !script.settled();
        return ended ? null : strand;
      }
    }
    return strand;
  }
}
