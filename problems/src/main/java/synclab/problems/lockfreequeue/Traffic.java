package synclab.problems.lockfreequeue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Actor;
import synclab.harness.problem.Features;
import synclab.harness.problem.History;
import synclab.harness.problem.Rule;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture;
import synclab.harness.result.Picture.Group;
import synclab.problems.lockfreequeue.LockFreeQueueProblem.Calls;
import synclab.problems.shared.Sequence;
import synclab.problems.shared.Sequence.Action;
import synclab.problems.shared.Sequence.Operation;
import synclab.problems.shared.Stages;

/**
 * A queue, and the history of its calls. What a thread does is written as a word, with {@code o}
 * for an offer and {@code p} for a poll.
 */
final class Traffic {
  private static final Operation POLL = Operation.remove("poll", Action.REMOVE_OLDEST);

  private final Run<Calls> run;
  private final History<List<Integer>, Operation> history;
  private final @Nullable Pool pool;
  private final Calls queue;
  private int numbered;

  private Traffic(Run<Calls> run, Sequence fifo, Rule rule, @Nullable Pool pool) {
    this.run = run;
    this.pool = pool;
    history = new History<>(run, rule, fifo, List.of());
    run.forbid(LockFreeQueueProblem.OWN_WORK, LockFreeQueueProblem.JDK_QUEUES);
    run.show(this::picture);
    queue = pool == null ? run.create() : run.create(Pool.NODES, pool.allocator(), pool.releaser());
  }

  /** A queue that cannot meet the ABA problem: it has no pool, or one that reuses nothing. */
  static Traffic withoutReuse(Run<Calls> run, Sequence fifo, Features features) {
    boolean plain = features.hasConstructor(LockFreeQueueProblem.PLAIN);
    return new Traffic(
        run,
        fifo,
        LockFreeQueueProblem.LINEARIZABLE,
        plain ? null : new Pool(run, Pool.Reuse.NEVER));
  }

  static Traffic withReuse(Run<Calls> run, Sequence fifo) {
    return new Traffic(
        run, fifo, LockFreeQueueProblem.RECYCLING, new Pool(run, Pool.Reuse.AT_ONCE));
  }

  /** Does {@code before}, then {@code threads} side by side, and then empties the queue. */
  void race(String before, String... threads) {
    startAfter(before, threads);
    run.finish();
    drain();
  }

  /** Like {@link #race}, but the first of the threads may be frozen. */
  void freezeFirst(String before, String... threads) {
    Actor[] actors = startAfter(before, threads);
    Stages.freeze(
        run,
        LockFreeQueueProblem.LOCK_FREE,
        actors[0],
        Arrays.copyOfRange(actors, 1, actors.length));
    drain();
  }

  void oddItems() {
    Stages.alone(
        run,
        "the user",
        () -> {
          poll();
          for (int item : new int[] {0, -1, 5, 5, Integer.MIN_VALUE}) {
            offer(item);
          }
          if (pool == null) {
            perform("o".repeat(40), 6);
          }
        });
    drain();
  }

  /** Passes more items through the queue than the pool has nodes. */
  void outlastThePool() {
    Pool nodes = Objects.requireNonNull(pool);
    run.startNamed(
        "the user",
        () -> {
          perform("ooo", 1);
          nodes.expectInUse(3);
          perform("op".repeat(Pool.NODES + 8) + "pppp", 4);
        });
    run.settle();
    if (!nodes.ranDry()) {
      run.finish();
    }
  }

  private Actor[] startAfter(String before, String... threads) {
    if (!before.isEmpty()) {
      int first = number(before);
      Stages.alone(run, "an early producer", () -> perform(before, first));
    }
    Actor[] actors = new Actor[threads.length];
    for (int i = 0; i < threads.length; i++) {
      String word = threads[i];
      int first = number(word);
      actors[i] = run.start("thread", () -> perform(word, first));
    }
    return actors;
  }

  /** Sets aside an item for each offer of the word, and returns the first. */
  private int number(String word) {
    int offers = word.replace("p", "").length();
    numbered += offers;
    return offers == 0 ? 0 : numbered - offers + 1;
  }

  private void perform(String word, int firstItem) {
    int item = firstItem;
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) == 'o') {
        offer(item++);
      } else {
        poll();
      }
    }
  }

  private void drain() {
    run.startNamed(
        "a late consumer",
        () -> {
          boolean more = true;
          while (more && !history.broken()) {
            more = poll();
          }
        });
    run.finish();
  }

  private void offer(int item) {
    long ticket = history.begin(Operation.add("offer", item));
    queue.offer(item);
    history.end(ticket, null);
    run.note("has offered {}", item);
  }

  /** Returns whether there was an item. */
  private boolean poll() {
    long ticket = history.begin(POLL);
    Integer item = queue.poll();
    if (item == null) {
      run.note("finds the queue empty");
    } else {
      run.note("takes {}", item);
    }
    history.end(ticket, item);
    if (item != null && item > 0 && !history.broken()) {
      run.worked();
    }
    return item != null;
  }

  private Picture picture() {
    Group items = Sequence.draw("queue, oldest first", history.state());
    return pool == null ? Picture.of(items) : Picture.of(items, pool.draw());
  }
}
