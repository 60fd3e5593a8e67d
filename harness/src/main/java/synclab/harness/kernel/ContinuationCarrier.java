package synclab.harness.kernel;

import org.jspecify.annotations.Nullable;

/** Runs all strands on the calling thread. Those left at the end are simply dropped. */
final class ContinuationCarrier implements Carrier {
  private final Continuations continuations = Continuations.INSTANCE;
  private @Nullable Strand next;

  @Override
  public void run(Execution execution) {
    Host host = (Host) Thread.currentThread();
    CallStack idle = host.stack;
    try {
      for (Strand strand = execution.strands[0]; strand != null; strand = next) {
        next = null;
        host.stack = strand.stack;
        if (strand.vehicle == null) {
          strand.vehicle = continuations.create(new Life(strand));
        }
        continuations.resume(strand.vehicle);
      }
    } finally {
      host.stack = idle;
    }
  }

  @Override
  public void transfer(Strand from, @Nullable Strand to) {
    next = to;
    try {
      continuations.suspend();
    } catch (IllegalStateException pinned) {
      Execution execution = from.execution;
      if (!execution.ended) {
        execution.outcome.halt =
            Halts.unsupported(
                "synchronization while the JDK holds a lock of its own", from.place());
        execution.ended = true;
      }
      from.stack.poison();
      next = null;
    }
  }

  private final class Life implements Runnable {
    private final Strand first;

    Life(Strand first) {
      this.first = first;
    }

    /** A strand that ends passes its continuation on to the next, if that has none. */
    @Override
    public void run() {
      Strand strand = first.execution.live(first);
      while (strand != null && strand.vehicle == null) {
        strand.vehicle = first.vehicle;
        ((Host) Thread.currentThread()).stack = strand.stack;
        strand = strand.execution.live(strand);
      }
      next = strand;
    }
  }
}
