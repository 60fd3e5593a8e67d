package synclab.problems.producerconsumer;

import static synclab.problems.shared.Pictures.circles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.History;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Figure;
import synclab.harness.result.Picture.Item;
import synclab.harness.result.Picture.Tone;
import synclab.problems.producerconsumer.ProducerConsumerProblem.Calls;
import synclab.problems.producerconsumer.QueueSpecification.Contents;
import synclab.problems.shared.Pictures;

/**
 * Makes calls of a solution, records them in a history, and judges the calls that are left waiting.
 */
final class Buffer {
  private static final int MOST_SLOTS_DRAWN = 8;

  private final Run<Calls> run;
  private final Calls solution;
  private final int capacity;
  private final History<Contents, Operation> history;

  /** The items added minus the items taken, by calls that have returned. */
  private int stored;

  private int enqueuing;
  private int dequeuing;
  private int sizing;
  private int trying;

  Buffer(Run<Calls> run, int capacity, History<Contents, Operation> history) {
    this.run = run;
    this.capacity = capacity;
    this.history = history;
    run.note("builds a queue of capacity {}", capacity);
    this.solution = run.create(capacity);
    run.show(this::picture);
  }

  /** Starts a thread that makes these calls, one after the other. */
  void start(String role, Operation... calls) {
    run.start(
        role,
        () -> {
          for (int i = 0; i < calls.length; i++) {
            long ticket = i == 0 ? history.beginAtOnce(calls[i]) : history.begin(calls[i]);
            Object result = call(calls[i]);
            history.end(ticket, result);
          }
        });
  }

  /**
   * Once the program has settled, only producers at a full queue or consumers at an empty one may
   * still wait.
   */
  void judgeWaiters() {
    run.settle();
    if (trying > 0) {
      run.fail(
          ProducerConsumerProblem.TRY_OPERATIONS,
          "A call of tryEnqueue or tryDequeue waits. It must give up and return instead.");
    }
    boolean stuck =
        sizing > 0 || (enqueuing > 0 && stored < capacity) || (dequeuing > 0 && stored > 0);
    if (stuck || enqueuing + dequeuing + trying == 0) {
      run.finish();
    }
  }

  private @Nullable Object call(Operation operation) {
    return switch (operation.kind()) {
      case ENQUEUE -> {
        enqueuing++;
        solution.enqueue(operation.item());
        enqueuing--;
        added(operation.item());
        yield null;
      }
      case DEQUEUE -> {
        dequeuing++;
        int item = solution.dequeue();
        dequeuing--;
        taken(item);
        yield item;
      }
      case SIZE -> {
        sizing++;
        int size = solution.size();
        sizing--;
        run.note("is told that the size is {}", size);
        yield size;
      }
      case TRY_ENQUEUE -> tryEnqueue(operation.item());
      case TRY_DEQUEUE -> tryDequeue();
    };
  }

  private boolean tryEnqueue(int item) {
    trying++;
    boolean accepted = solution.tryEnqueue(item);
    trying--;
    if (accepted) {
      added(item);
    } else {
      run.note("is told that the queue is full");
    }
    return accepted;
  }

  private @Nullable Integer tryDequeue() {
    trying++;
    Integer item = solution.tryDequeue();
    trying--;
    if (item != null) {
      taken(item);
    } else {
      run.note("is told that the queue is empty");
    }
    return item;
  }

  private void added(int item) {
    stored++;
    run.note("has added {}", item);
  }

  private void taken(int item) {
    stored--;
    run.note("has taken {}", item);
    // No constant that a stub would return is above 1.
    if (item > 1) {
      run.worked();
    }
  }

  private Picture picture() {
    List<Item> slots = new ArrayList<>();
    List<Integer> items = history.state().items();
    int drawn = Math.min(capacity, MOST_SLOTS_DRAWN);
    for (int item : items.subList(0, Math.min(items.size(), drawn))) {
      slots.add(
          new Item(
              Figure.BOX,
              Integer.toString(item),
              slots.isEmpty() ? "head" : "",
              history.broken() ? Tone.WRONG : Tone.ACTIVE));
    }
    slots.addAll(Pictures.copies(drawn - slots.size(), new Item(Figure.BOX, "", "", Tone.EMPTY)));
    return Picture.of(
        Pictures.row("in dequeue", circles(dequeuing, "C", Tone.WAITING)),
        Pictures.row(
            drawn < capacity ? "queue: " + items.size() + " of " + capacity : "queue", slots),
        Pictures.row("in enqueue", circles(enqueuing, "P", Tone.WAITING)));
  }
}
