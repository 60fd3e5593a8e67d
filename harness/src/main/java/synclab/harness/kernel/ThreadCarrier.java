package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs each strand on a pooled platform thread, of which one at a time has the turn. */
final class ThreadCarrier implements Carrier {
  /** A strand that ends passes its thread on to the next one if that has none: no hand-over. */
  private final List<Lane> lanes = new ArrayList<>();

  private final AtomicInteger busyLanes = new AtomicInteger();
  private final Thread owner = Thread.currentThread();
  private int lanesTaken;
  private volatile boolean closed;

  @Override
  public void run(Execution execution) {
    lanesTaken = 0;
    resume(execution.strands[0]);
    while (busyLanes.get() > 0) {
      LockSupport.park(this);
    }
  }

  @Override
  public void transfer(Strand from, @Nullable Strand to) {
    if (to == null) {
      unwindOthers(from);
    } else {
      Lane lane = (Lane) Objects.requireNonNull(from.vehicle);
      resume(to);
      lane.awaitTurn();
    }
  }

  @Override
  public void close() {
    closed = true;
    lanes.forEach(Lane::giveTurn);
  }

  private void resume(Strand strand) {
    if (strand.vehicle == null) {
      if (lanesTaken == lanes.size()) {
        lanes.add(new Lane());
        lanes.get(lanesTaken).host.start();
      }
      Lane lane = lanes.get(lanesTaken++);
      lane.first = strand;
      strand.vehicle = lane;
      busyLanes.incrementAndGet();
    }
    ((Lane) strand.vehicle).giveTurn();
  }

  /** Wakes every suspended strand, once, so that it finds the run ended. */
  private void unwindOthers(Strand last) {
    for (Strand strand : last.execution.strands()) {
      strand.stack.poison();
      Object lane = strand.vehicle;
      strand.vehicle = null;
      if (lane != null && strand != last && !strand.done) {
        ((Lane) lane).giveTurn();
      }
    }
  }

  private final class Lane implements Runnable {
    private final Host host = new Host(this);
    private volatile boolean turn;
    private @Nullable Strand first;

    void giveTurn() {
      turn = true;
      LockSupport.unpark(host);
    }

    void awaitTurn() {
      while (!turn) {
        LockSupport.park(this);
      }
      turn = false;
    }

    @Override
    public void run() {
      for (awaitTurn(); !closed; awaitTurn()) {
        carry(Objects.requireNonNull(first));
        if (busyLanes.decrementAndGet() == 0) {
          LockSupport.unpark(owner);
        }
      }
    }

    private void carry(Strand strand) {
      host.stack = strand.stack;
      Strand next = strand.execution.live(strand);
      while (next != null && next.vehicle == null) {
        strand = next;
        strand.vehicle = this;
        host.stack = strand.stack;
        next = strand.execution.live(strand);
      }
      if (next != null) {
        resume(next);
      } else if (strand.vehicle != null) {
        unwindOthers(strand);
      }
    }
  }
}
