package synclab.problems.lockfreequeue;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import synclab.harness.problem.Run;
import synclab.harness.result.Picture.Group;
import synclab.harness.result.Picture.Tone;
import synclab.problems.shared.Bits;
import synclab.problems.shared.Pictures;

/** The numbered nodes that a queue borrows. It always hands out the lowest that it can. */
final class Pool {
  static final int NODES = 32;

  /** When a freed node is handed out again. */
  enum Reuse {
    NEVER,
    AT_ONCE
  }

  private final Run<?> run;
  private final Reuse reuse;
  private long available = Bits.of(NODES) - 1;
  private long inUse;
  private boolean ranDry;

  Pool(Run<?> run, Reuse reuse) {
    this.run = run;
    this.reuse = reuse;
  }

  IntSupplier allocator() {
    return () -> run.inCallback(this::allocate);
  }

  IntConsumer releaser() {
    return node -> run.callback(() -> free(node)).run();
  }

  boolean ranDry() {
    return ranDry;
  }

  void expectInUse(int items) {
    if (Long.bitCount(inUse) < items) {
      fail(
          "The queue holds "
              + items
              + " items, but only "
              + Long.bitCount(inUse)
              + " of the pool's nodes.");
    }
  }

  Group draw() {
    return Pictures.boxes("nodes in use", inUse, Tone.IDLE);
  }

  private int allocate() {
    run.step();
    if (available == 0) {
      ranDry = true;
      fail(
          "The queue holds a few items, but has taken all "
              + NODES
              + " nodes of the pool and asks for another.");
      run.waitUntil(() -> available != 0);
    }
    int node = Bits.first(available);
    available &= ~Bits.of(node);
    inUse |= Bits.of(node);
    run.receive(this);
    run.note("is given node {}", node);
    return node;
  }

  /** Makes no step first: the sooner a node is free, the harder on the solution. */
  private void free(int node) {
    if (!Bits.has(inUse, node)) {
      fail(
          "Node "
              + node
              + " is freed, but the queue does not hold it: it was freed before, or never allocated.");
      return;
    }
    run.note("frees node {}", node);
    run.publish(this);
    inUse &= ~Bits.of(node);
    if (reuse == Reuse.AT_ONCE) {
      available |= Bits.of(node);
    }
  }

  /** The scenarios without reuse judge other rules. */
  private void fail(String message) {
    if (reuse == Reuse.AT_ONCE) {
      run.fail(LockFreeQueueProblem.RECYCLING, message);
    }
  }
}
