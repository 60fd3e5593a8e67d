package synclab.problems.workstealing;

import java.util.ArrayList;
import java.util.List;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Gate;
import synclab.harness.problem.History;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Tone;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;
import synclab.problems.shared.Sequence;
import synclab.problems.shared.Sequence.Action;
import synclab.problems.shared.Sequence.Operation;
import synclab.problems.shared.Stages;
import synclab.problems.workstealing.WorkStealingProblem.Calls;

/**
 * The books of one deque. Tasks are numbered from 1, and sets of them are {@link Bits}. What the
 * owner does is written as a word, with {@code +} for a push and {@code -} for a pop.
 */
final class Desk {
  private static final int INITIAL_CAPACITY = 2;
  private static final Operation POP = Operation.remove("pop", Action.REMOVE_NEWEST);
  private static final Operation STEAL = Operation.remove("steal", Action.REMOVE_OLDEST);

  private final Run<Calls> run;
  private final History<List<Integer>, Operation> history;
  private final Gate thievesGone;
  private final Calls deque;
  private int pushed;
  private long left;
  private int calling;
  private boolean callsOverlap;
  private boolean ownerIdle;

  /** Once a task is miscounted, no order can fit, and nobody makes another call. */
  private boolean miscounted;

  Desk(Run<Calls> run, Sequence specification) {
    this.run = run;
    history = new History<>(run, WorkStealingProblem.ORDER, specification, List.of());
    thievesGone = new Gate(run);
    run.forbid(WorkStealingProblem.OWN_WORK, WorkStealingProblem.JDK_DEQUE);
    run.show(this::picture);
    deque = run.create(INITIAL_CAPACITY);
  }

  void race(String word, int thieves, int steals) {
    startOwner(word);
    List<Actor> gang = new ArrayList<>();
    for (int i = 0; i < thieves; i++) {
      gang.add(startThief(steals));
    }
    run.finish(gang);
    end();
  }

  /** The thief steals between the owner's calls, so no race excuses a null. */
  void takeTurns() {
    startOwner("-+++++-+++++");
    run.settle();
    run.finish(List.of(startThief(3)));
    end();
  }

  void freezeThief(String word) {
    startOwner(word);
    Actor thief = startThief(1);
    thief.mayFreeze();
    run.settle();
    if (thief.frozen() && !ownerIdle) {
      run.fail(
          WorkStealingProblem.OWNER_NEVER_WAITS,
          "While a thief is frozen in the middle of steal, the owner cannot finish its call.");
    }
    if (thief.frozen()) {
      Stages.expectDone(
          run,
          WorkStealingProblem.THIEVES_NEVER_WAIT,
          "while another thief is frozen",
          startThief(1));
    }
    thief.thaw();
    run.finish(List.of(thief));
    end();
  }

  void freezeOwner(String word) {
    Actor owner = startOwner(word);
    Actor thief = startThief(2);
    owner.mayFreeze();
    Stages.expectDone(
        run, WorkStealingProblem.THIEVES_NEVER_WAIT, "while the owner stands still", thief);
    owner.thaw();
    run.finish(List.of(thief));
    end();
  }

  private void end() {
    thievesGone.open();
    run.finish();
  }

  /** One thread makes all of the owner's calls, and at the end pops whatever is left. */
  private Actor startOwner(String word) {
    return run.startNamed(
        "the owner",
        () -> {
          for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) == '+') {
              push();
            } else {
              take(POP);
            }
          }
          ownerIdle = true;
          thievesGone.pass();
          boolean more = true;
          while (more) {
            more = take(POP);
          }
        });
  }

  private Actor startThief(int steals) {
    return run.start(
        "thief",
        () -> {
          for (int i = 0; i < steals; i++) {
            take(STEAL);
          }
        });
  }

  private void push() {
    if (miscounted) {
      return;
    }
    int task = pushed + 1;
    long ticket = history.begin(Operation.add("push", task));
    pushed = task;
    left |= Bits.of(task);
    callsOverlap = calling++ > 0;
    deque.push(task);
    calling--;
    if (!miscounted) {
      history.end(ticket, null);
    }
    run.note("has pushed {}", task);
  }

  /** Returns whether there was a task. */
  private boolean take(Operation call) {
    if (miscounted) {
      return false;
    }
    long ticket = history.begin(call);
    boolean stealing = call.equals(STEAL);
    callsOverlap = calling++ > 0;
    Integer task = stealing ? deque.steal() : deque.pop();
    calling--;
    if (task != null) {
      run.note(stealing ? "steals {}" : "pops {}", task);
      count(task);
    } else {
      run.note("gets nothing");
      if (ownerIdle && !stealing && left != 0) {
        miscount(
            "Task "
                + Bits.first(left)
                + " is lost: nobody has taken it, and pop says that the deque is empty.");
      }
    }
    if (miscounted) {
      return false;
    }
    if (task == null && stealing && callsOverlap) {
      history.withdraw(ticket);
    } else {
      history.end(ticket, task);
    }
    return task != null;
  }

  private void count(int task) {
    if (Bits.has(left, task)) {
      left &= ~Bits.of(task);
      run.worked();
    } else {
      miscount(
          task >= 1 && task <= pushed
              ? "Task " + task + " was taken twice."
              : "A call returned " + task + ", which nobody has pushed.");
    }
  }

  private void miscount(String message) {
    miscounted = true;
    run.fail(WorkStealingProblem.EXACTLY_ONCE, message);
  }

  private Picture picture() {
    long all = Bits.of(pushed + 1) - Bits.of(1);
    return Picture.of(
        Pictures.boxes("deque, from the thieves' end", left, Tone.ACTIVE),
        Pictures.boxes("taken", all & ~left, Tone.IDLE));
  }
}
