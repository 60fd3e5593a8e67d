package synclab.problems.twolockqueue;

import java.util.List;
import synclab.harness.problem.History;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Tone;
import synclab.problems.shared.Pictures;
import synclab.problems.shared.Sequence;
import synclab.problems.shared.Sequence.Action;
import synclab.problems.shared.Sequence.Operation;
import synclab.problems.twolockqueue.TwoLockQueueProblem.Calls;

/** A queue, and the history of its calls. */
final class Line {
  private static final Operation TAKE = Operation.remove("take", Action.AWAIT_OLDEST);

  private final Run<Calls> run;
  private final History<List<Integer>, Operation> history;
  private final Calls queue;
  private transient int taking;

  Line(Run<Calls> run, Sequence fifo) {
    this.run = run;
    history = new History<>(run, TwoLockQueueProblem.LINEARIZABLE, fifo, List.of());
    run.forbid(TwoLockQueueProblem.OWN_WORK, TwoLockQueueProblem.JDK_QUEUES);
    run.show(this::picture);
    queue = run.create();
  }

  /** Puts {@code count} consecutive numbers. */
  void put(int first, int count) {
    for (int i = 0; i < count; i++) {
      long ticket = history.begin(Operation.add("put", first + i));
      queue.put(first + i);
      history.end(ticket, null);
      run.note("has put {}", first + i);
    }
  }

  void take(int count) {
    for (int i = 0; i < count; i++) {
      long ticket = history.begin(TAKE);
      taking++;
      int item = queue.take();
      taking--;
      run.note("takes {}", item);
      history.end(ticket, item);
      if (item > 1 && !history.broken()) {
        run.worked();
      }
    }
  }

  private Picture picture() {
    return Picture.of(
        Sequence.draw("queue, oldest first", history.state()),
        Pictures.threads("taking", taking, Tone.WAITING));
  }
}
