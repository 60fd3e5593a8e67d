package synclab.harness.model.concurrent;

import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Strand;
import synclab.harness.kernel.Sync;
import synclab.harness.kernel.Wait;
import synclab.harness.kernel.Wake;

/**
 * {@link java.util.concurrent.CyclicBarrier}. A party arrives in one operation and leaves in
 * another. Leaving orders nothing.
 */
@SuppressWarnings("ReferenceEquality")
public class CyclicBarrierModel extends Managed {
  private static final int TIMED_OUT = -1;

  private final int parties;
  private final @Nullable Runnable action;
  private Round round = new Round();
  private int arrived;

  /** The thread that runs the action, which holds the barrier's lock. */
  private @Nullable Strand runner;

  public CyclicBarrierModel(int parties) {
    this(parties, null);
  }

  public CyclicBarrierModel(int parties, @Nullable Runnable action) {
    if (parties <= 0) {
      throw new IllegalArgumentException();
    }
    this.parties = parties;
    this.action = action;
  }

  public int await() throws InterruptedException, BrokenBarrierException {
    return arrive(Waits.UNTIMED, 0);
  }

  public int await(long timeout, TimeUnit unit)
      throws InterruptedException, BrokenBarrierException, TimeoutException {
    int index = arrive(Waits.TIMED, unit.toNanos(timeout));
    if (index == TIMED_OUT) {
      throw new TimeoutException();
    }
    return index;
  }

  public int getParties() {
    return parties;
  }

  public int getNumberWaiting() {
    enter();
    Sync.acquire(round);
    Sync.describe(this, "sees {v} waiting at {}", arrived);
    return arrived;
  }

  public boolean isBroken() {
    enter();
    Sync.acquire(round);
    Sync.describe(this, "asks whether {} is broken: {v}", round.broken);
    return round.broken;
  }

  public void reset() {
    enter();
    Sync.describe(this, "resets {}");
    breakRound();
    round = new Round();
  }

  private void enter() {
    if (runner != Sync.self()) {
      Sync.block(this, action == null ? Wait.NONE : () -> runner == null, 0, 0);
    }
  }

  private int arrive(int flags, long nanos) throws InterruptedException, BrokenBarrierException {
    enter();
    Round mine = round;
    if (!mine.broken && Sync.self().isInterrupted()) {
      breakRound();
      throw Sync.consumeInterrupt();
    }
    int index = mine.broken ? 0 : parties - ++arrived;
    if (!mine.broken && index == 0) {
      trip();
      return 0;
    }
    if (!mine.broken) {
      Sync.release(mine);
      Sync.describe(this, "arrives at {}, which needs {v} more", index);
      Wake wake = Sync.block(this, new End(this, mine), flags, nanos);
      if (wake != Wake.READY) {
        breakRound();
      }
      if (!Waits.succeeded(wake)) {
        return TIMED_OUT;
      }
    }
    Sync.acquire(mine);
    Sync.describe(this, mine.broken ? "finds {} broken" : "passes {}");
    if (mine.broken) {
      throw new BrokenBarrierException();
    }
    return index;
  }

  private void trip() {
    Sync.describe(this, "arrives last at {}, which opens");
    Round ending = round;
    Sync.acquire(ending);
    if (action != null) {
      runAction(action);
    }
    Sync.release(ending);
    ending.over = true;
    round = new Round();
    arrived = 0;
  }

  /** The barrier's lock orders each run of the action before the next, whoever the parties are. */
  private void runAction(Runnable task) {
    boolean ran = false;
    runner = Sync.self();
    Sync.acquire(this);
    try {
      task.run();
      ran = true;
    } finally {
      Sync.update(this);
      Sync.describe(this, "");
      runner = null;
      if (!ran) {
        breakRound();
      }
    }
  }

  private void breakRound() {
    Sync.release(round);
    round.broken = true;
    round.over = true;
    arrived = 0;
  }

  private static final class Round extends Managed {
    boolean over;
    boolean broken;
  }

  private record End(CyclicBarrierModel barrier, Round round) implements Wait {
    @Override
    public boolean ready() {
      return round.over && barrier.runner == null;
    }

    @Override
    public boolean canGiveUp() {
      return !round.over && barrier.runner == null;
    }
  }
}
