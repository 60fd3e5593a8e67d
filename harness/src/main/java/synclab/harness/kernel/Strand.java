package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.result.Place;

/** A thread of the program under test: the director, an actor, or one that the solution started. */
public final class Strand extends Managed implements Actor {
  /** Who started a strand. */
  public enum Origin {
    DIRECTOR,
    ACTOR,
    SOLUTION
  }

  /** Flags of a pending operation, beside those in {@link Sync}: the grader holds the strand. */
  static final int PAUSED = 8;

  /** The director waits for the program to settle. */
  static final int SETTLING = 16;

  /** The strand has not begun, or is about to end. */
  static final int STARTING = 32;

  static final int ENDING = 64;

  final Execution execution;
  final int index;
  final Origin origin;
  final String role;
  final Runnable body;
  final CallStack stack;
  final Footprint footprint;

  /** Its running number within its role, or 0 if the role is its whole name. */
  int numberInRole;

  /** Whether another strand has the same role. */
  boolean hasTwin;

  int[] clock;

  // The pending operation.
  Object subject = this;
  Wait wait = Wait.NONE;
  int flags = STARTING;
  Wake wake = Wake.READY;

  boolean done;
  boolean daemon;
  boolean inCall;
  boolean notified;
  boolean interrupted;
  boolean freezable;
  boolean frozen;
  int initialising;

  /** Whether the next operation joins the step that has just begun. */
  boolean joinsNext;

  /** Whether it has just started, and has neither paused nor called the solution. */
  boolean opening;

  /** Whether it has accessed, in this step, a location that could race. */
  boolean dirty;

  /** Whether all that this step has done to others is to take one lock, and that lock's ordinal. */
  boolean onlyLocked;

  int lockOrdinal;

  /** Set while it reads under an optimistic stamp. */
  @Nullable OptimisticReads optimistic;

  /** The model of its {@code Thread} object. */
  @Nullable Object thread;

  /** What the carrier runs it on. */
  @Nullable Object vehicle;

  Strand(
      Execution execution, int index, Origin origin, String role, Runnable body, int[] inherited) {
    this.execution = execution;
    this.index = index;
    this.origin = origin;
    this.role = role;
    this.body = body;
    this.stack = execution.machine.stack(index);
    this.footprint = execution.machine.footprint(index);
    clock = Clocks.withRoomFor(inherited, index);
    clock[index] = 1;
    stack.reset(this);
    footprint.clear();
  }

  /** Gives the newest strand the next number of its role. */
  void numberWithinRole() {
    numberInRole = 1;
    for (int i = index - 1; i > 0 && !hasTwin; i--) {
      Strand other = execution.strands[i];
      if (other.role.equals(role)) {
        numberInRole = other.numberInRole + 1;
        other.hasTwin = true;
        hasTwin = true;
      }
    }
  }

  int time() {
    return clock[index];
  }

  void acquire(int[] from) {
    clock = Clocks.join(clock, from);
  }

  /** Returns {@code into}, raised to all that this strand has done. */
  int[] release(int[] into) {
    int[] joined = Clocks.join(into, clock);
    clock[index]++;
    return joined;
  }

  /** The same for a clock that this strand has acquired, and that nobody has changed since. */
  int[] releaseOver(int[] into) {
    int[] copy = into.length == clock.length ? into : new int[clock.length];
    System.arraycopy(clock, 0, copy, 0, copy.length);
    clock[index]++;
    return copy;
  }

  boolean takesInterrupt() {
    return interrupted && (flags & Sync.INTERRUPTIBLE) != 0 && wait.canGiveUp();
  }

  boolean canRun() {
    return wait == Wait.NONE || wait.ready() || takesInterrupt();
  }

  /** The kind of {@link Choice} that would move it now, or {@link Choice#STOP} if none would. */
  int nextMove(boolean mayWakeSpuriously) {
    if (done || frozen) {
      return Choice.STOP;
    }
    if (canRun()) {
      return Choice.RUN;
    }
    if ((flags & (mayWakeSpuriously ? Sync.TIMED | Sync.SPURIOUS : Sync.TIMED)) == 0
        || !wait.canGiveUp()) {
      return Choice.STOP;
    }
    return (flags & Sync.TIMED) != 0 ? Choice.TIMEOUT : Choice.SPURIOUS;
  }

  boolean canFreeze() {
    return freezable && inCall;
  }

  /** Whether it can move by itself, if only by a timeout. */
  public boolean canMove() {
    return nextMove(false) != Choice.STOP;
  }

  public int index() {
    return index;
  }

  public Origin origin() {
    return origin;
  }

  public boolean started() {
    return (flags & STARTING) == 0;
  }

  public boolean inCall() {
    return inCall;
  }

  /** Whether the grader holds it. */
  public boolean paused() {
    return frozen || ((flags & PAUSED) != 0 && !wait.ready());
  }

  public boolean blocked() {
    return !done && !canRun();
  }

  /** The object of its pending operation. */
  public Object subject() {
    return subject;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  public void setInterrupted(boolean value) {
    interrupted = value;
  }

  public @Nullable Object thread() {
    return thread;
  }

  public void setThread(Object model) {
    thread = model;
  }

  /** The sites of its frames that are in the student's code, innermost first. */
  public List<Site> studentSites() {
    List<Site> sites = new ArrayList<>();
    for (int i = stack.depth - 1; i >= 0; i--) {
      Site site = execution.site(stack.frames[i].site);
      if (site.place() != null) {
        sites.add(site);
      }
    }
    return sites;
  }

  /** Its line in the student's code. */
  public @Nullable Place place() {
    List<Site> sites = studentSites();
    return sites.isEmpty() ? null : sites.get(0).place();
  }

  /** The objects that its frames hold. */
  public List<Object> locals() {
    List<Object> locals = new ArrayList<>();
    for (int i = 0; i < stack.depth; i++) {
      Frame frame = stack.frames[i];
      for (int slot = 0; slot < execution.site(frame.site).references(); slot++) {
        Object local = frame.reference(slot);
        if (local != null) {
          locals.add(local);
        }
      }
    }
    return locals;
  }

  @Override
  public boolean done() {
    return done;
  }

  @Override
  public void mayFreeze() {
    freezable = true;
  }

  @Override
  public boolean frozen() {
    return frozen;
  }

  @Override
  public void thaw() {
    freezable = false;
    frozen = false;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return numberInRole == 0 ? role : role + " " + numberInRole;
  }
}
