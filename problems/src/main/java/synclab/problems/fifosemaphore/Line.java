package synclab.problems.fifosemaphore;

import static synclab.problems.fifosemaphore.FifoSemaphoreProblem.FIFO;
import static synclab.problems.fifosemaphore.FifoSemaphoreProblem.PERMITS;
import static synclab.problems.fifosemaphore.FifoSemaphoreProblem.TRY_OPERATIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Gate;
import synclab.harness.problem.History;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;
import synclab.problems.fifosemaphore.FifoSemaphoreProblem.Calls;
import synclab.problems.shared.Pictures;

/**
 * Makes calls of a solution, and keeps the books on its permits and its waiters. The time between
 * two moments at which the program has settled is a <i>wave</i>. A call that outlives its wave was
 * waiting before any call of a later wave began.
 */
final class Line {
  private final Run<Calls> run;
  private final Calls solution;

  /**
   * Whose turn is checked: that of acquire for {@code fifo}, or that of tryAcquire for {@code
   * try-operations}.
   */
  private final Operation judged;

  private final @Nullable History<Integer, Operation> history;

  /** The initial permits plus the releases begun, minus the acquisitions that have succeeded. */
  private int free;

  private int wave;

  /** For each wave, how many of its calls of acquire have not returned. */
  private int[] acquiring = new int[1];

  /** The latest wave of a judged call that has got a permit. */
  private int latestServed;

  private int releasing;
  private int trying;
  private int threads;

  /** For messages and the picture, which name the threads. */
  private final transient List<Actor> waiters = new ArrayList<>();

  private transient @Nullable Actor latest;

  private Line(
      Run<Calls> run,
      int permits,
      Operation judged,
      @Nullable History<Integer, Operation> history) {
    this.run = run;
    this.free = permits;
    this.judged = judged;
    this.history = history;
    run.note("builds a semaphore with permits = {}", permits);
    this.solution = run.create(permits);
    run.show(this::picture);
  }

  static Line judgingOrder(Run<Calls> run, int permits) {
    return new Line(run, permits, Operation.ACQUIRE, null);
  }

  static Line judgingTries(Run<Calls> run, int permits) {
    return new Line(run, permits, Operation.TRY_ACQUIRE, null);
  }

  /**
   * Also checks linearizability. Not for use with acquire: a tryAcquire may give way to a waiter
   * who has yet to wake, however many permits are free.
   */
  static Line withHistory(Run<Calls> run, int permits, PermitSpecification specification) {
    return new Line(
        run,
        permits,
        Operation.TRY_ACQUIRE,
        new History<>(run, TRY_OPERATIONS, specification, permits));
  }

  /** Starts a thread that makes these calls, one after the other. */
  void start(String role, Operation... calls) {
    threads++;
    run.start(
        role,
        () -> {
          for (int i = 0; i < calls.length; i++) {
            if (i > 0) {
              run.step();
            }
            call(calls[i]);
          }
          threads--;
        });
  }

  /** Starts a thread that acquires and, once {@code again} opens, releases and acquires again. */
  void startHolder(Gate again) {
    threads++;
    run.startNamed(
        "the holder",
        () -> {
          acquire();
          again.pass();
          release();
          run.step();
          acquire();
          threads--;
        });
  }

  /** Lets {@code count} threads call acquire, each in a wave of its own. */
  void queue(int count) {
    for (int i = 0; i < count; i++) {
      start("acquirer", Operation.ACQUIRE);
      settle();
    }
  }

  /** Ends the wave, and judges who is still waiting. */
  void settle() {
    run.settle();
    int oldest = 0;
    while (oldest <= wave && acquiring[oldest] == 0) {
      oldest++;
    }
    if (oldest < latestServed) {
      boolean tried = judged == Operation.TRY_ACQUIRE;
      run.fail(
          tried ? TRY_OPERATIONS : FIFO,
          "The line was jumped: "
              + latest
              + " got a permit from "
              + judged
              + ", while "
              + waiters.get(0)
              + ", who was waiting before that call began, still waits.");
    }
    if (trying > 0) {
      run.fail(TRY_OPERATIONS, "A call of tryAcquire waits. It must return false instead.");
    }
    if (threads == 0 || releasing > 0) {
      run.finish();
    } else if (oldest <= wave && free > 0) {
      run.finish(List.copyOf(waiters.subList(0, Math.min(free, waiters.size()))));
    }
    wave++;
    acquiring = Arrays.copyOf(acquiring, wave + 1);
  }

  private void call(Operation operation) {
    long ticket = history == null ? 0 : history.beginAtOnce(operation);
    Boolean result = null;
    switch (operation) {
      case ACQUIRE -> acquire();
      case RELEASE -> release();
      case TRY_ACQUIRE -> result = tryAcquire();
    }
    if (history != null) {
      history.end(ticket, result);
    }
  }

  private void acquire() {
    int myWave = wave;
    acquiring[myWave]++;
    waiters.add(Objects.requireNonNull(run.me()));
    solution.acquire();
    waiters.remove(run.me());
    acquiring[myWave]--;
    served(Operation.ACQUIRE, myWave);
    if (myWave < wave) {
      run.worked();
    }
  }

  private void release() {
    free++;
    releasing++;
    solution.release();
    releasing--;
  }

  private boolean tryAcquire() {
    int myWave = wave;
    boolean owed = threads == 1 && free > 0;
    trying++;
    boolean success = solution.tryAcquire();
    trying--;
    if (success) {
      served(Operation.TRY_ACQUIRE, myWave);
    } else {
      run.note("is refused");
      if (owed && history == null) {
        run.fail(
            TRY_OPERATIONS,
            "tryAcquire() returned false although a permit was free and no other call was under way.");
      }
    }
    return success;
  }

  private void served(Operation operation, int itsWave) {
    free--;
    run.note("has a permit");
    if (free < 0) {
      run.fail(
          PERMITS,
          "A call of "
              + operation
              + " succeeds although every permit given or released so far is taken.");
    }
    if (operation == judged && itsWave > latestServed) {
      latestServed = itsWave;
      latest = run.me();
    }
  }

  private Picture picture() {
    List<Item> line = new ArrayList<>();
    for (Actor waiter : waiters) {
      line.add(
          new Item(
              Figure.CIRCLE,
              Integer.toString(line.size() + 1),
              String.valueOf(waiter),
              Tone.WAITING));
    }
    Item permit =
        free < 0
            ? new Item(Figure.BAR, "", "overdrawn", Tone.WRONG)
            : new Item(Figure.BAR, "", "", Tone.IDLE);
    return Picture.of(
        Pictures.row("permits", Pictures.copies(Math.abs(free), permit)),
        Pictures.row("in acquire", line));
  }
}
