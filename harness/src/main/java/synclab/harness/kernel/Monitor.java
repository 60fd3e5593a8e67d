package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The intrinsic lock of one object. Who holds it follows from the frames, so it is not hashed. */
final class Monitor implements Wait {
  private final Meta meta;
  private int[] clock = Clocks.ZERO;
  private @Nullable Strand owner;
  private int holds;

  private Monitor(Meta meta) {
    this.meta = meta;
  }

  static Monitor of(Strand strand, Object object) {
    Meta meta = strand.execution.heap.meta(Objects.requireNonNull(object));
    if (meta.monitor == null) {
      meta.monitor = new Monitor(meta);
    }
    return meta.monitor;
  }

  @Override
  public boolean ready() {
    return owner == null;
  }

  boolean isHeldBy(Strand strand) {
    return owner == strand;
  }

  void enter(Strand strand) {
    if (owner == strand) {
      holds++;
      return;
    }
    strand.execution.point(strand, meta.object, this, 0);
    take(strand, 1);
    strand.execution.tell(Event.TOOK, meta.object, null);
  }

  void exit(Strand strand) {
    requireOwner(strand);
    if (holds > 1) {
      holds--;
      return;
    }
    letGo(strand);
    strand.execution.tell(Event.GAVE, meta.object, null);
  }

  /** Waking and taking the monitor again are one step: nothing could tell them apart. */
  void await(Strand strand, long nanos) throws InterruptedException {
    requireOwner(strand);
    Execution execution = strand.execution;
    if (!strand.interrupted) {
      int held = holds;
      letGo(strand);
      execution.tell(Event.AWAIT, meta.object, meta.object);
      int flags = Sync.INTERRUPTIBLE | Sync.SPURIOUS | (nanos > 0 ? Sync.TIMED : 0);
      Wake wake = execution.point(strand, meta.object, new Waiter(this, strand), flags);
      strand.notified = false;
      take(strand, held);
      execution.tell(Event.RESUME, meta.object, meta.object);
      if (wake == Wake.TIMEOUT) {
        execution.environment.pass(nanos);
      }
      if (wake != Wake.INTERRUPTED) {
        return;
      }
    }
    throw Sync.consumeInterrupt();
  }

  void notifyOne(Strand strand) {
    requireOwner(strand);
    List<Strand> waiters = waiters(strand.execution);
    List<Strand> woken =
        waiters.size() < 2 ? waiters : List.of(waiters.get(strand.execution.pick(waiters.size())));
    for (Strand waiter : woken) {
      waiter.notified = true;
    }
    strand.execution.tell(Event.NOTIFY, meta.object, woken);
  }

  void notifyEvery(Strand strand) {
    requireOwner(strand);
    Execution execution = strand.execution;
    if (execution.observer != null) {
      execution.tell(Event.NOTIFY_ALL, meta.object, waiters(execution));
    }
    for (int i = 0; i < execution.strandCount; i++) {
      Strand other = execution.strands[i];
      other.notified |= waitsHere(other);
    }
  }

  private List<Strand> waiters(Execution execution) {
    List<Strand> waiters = new ArrayList<>();
    for (int i = 0; i < execution.strandCount; i++) {
      Strand other = execution.strands[i];
      if (waitsHere(other) && !other.notified) {
        waiters.add(other);
      }
    }
    return waiters;
  }

  private boolean waitsHere(Strand strand) {
    return strand.wait instanceof Waiter waiter && waiter.monitor == this;
  }

  private void take(Strand strand, int count) {
    owner = strand;
    holds = count;
    strand.acquire(clock);
    strand.onlyLocked = true;
    strand.lockOrdinal = meta.ordinal;
  }

  private void letGo(Strand strand) {
    strand.execution.beforeRelease(strand, meta.object, false, true);
    owner = null;
    clock = strand.releaseOver(clock);
  }

  private void requireOwner(Strand strand) {
    if (owner != strand) {
      throw new IllegalMonitorStateException("current thread is not owner");
    }
  }

  private record Waiter(Monitor monitor, Strand strand) implements Wait {
    @Override
    public boolean ready() {
      return strand.notified && monitor.owner == null;
    }

    @Override
    public boolean canGiveUp() {
      return !strand.notified && monitor.owner == null;
    }
  }
}
