package synclab.harness.model.concurrent;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/** {@link java.util.concurrent.Phaser}, without tiers. */
public class PhaserModel extends Managed {
  private static final int MAX_PARTIES = 0xffff;

  /** Negative once the phaser has terminated. */
  private int phase;

  private int parties;
  private int unarrived;

  /** Whether {@link #onAdvance} is running. */
  private boolean advancing;

  /** Carries the edges from this phase's arrivals to its advance, and from there to its waiters. */
  private Managed arrivals = new Managed();

  public PhaserModel() {}

  public PhaserModel(int parties) {
    if (parties < 0 || parties > MAX_PARTIES) {
      throw new IllegalArgumentException("Illegal number of parties");
    }
    this.parties = parties;
    unarrived = parties;
  }

  public int register() {
    return bulkRegister(1);
  }

  public int bulkRegister(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    if (count == 0) {
      return getPhase();
    }
    Sync.await(this, () -> !advancing || phase < 0);
    if (count > MAX_PARTIES - parties) {
      throw new IllegalStateException("Attempt to register more than " + MAX_PARTIES + " parties");
    }
    if (phase >= 0) {
      parties += count;
      unarrived += count;
    }
    Sync.describe(this, "registers with {}, which now has {v} parties", parties);
    return phase;
  }

  public int arrive() {
    Sync.read(this);
    return arrived(0);
  }

  public int arriveAndDeregister() {
    Sync.read(this);
    return arrived(1);
  }

  public int arriveAndAwaitAdvance() {
    Sync.read(this);
    boolean last = unarrived == 1;
    int mine = arrived(0);
    if (mine < 0) {
      return mine;
    }
    if (!last) {
      return awaitAdvance(mine);
    }
    return phase < 0 ? (mine + 1) & Integer.MAX_VALUE : phase;
  }

  public int awaitAdvance(int from) {
    if (from < 0) {
      return from;
    }
    Sync.block(this, () -> phase != from, 0, 0);
    return passed();
  }

  public int awaitAdvanceInterruptibly(int from) throws InterruptedException {
    if (from < 0) {
      return from;
    }
    Waits.until(this, Waits.unlessReady(() -> phase != from), Waits.UNTIMED, 0);
    return passed();
  }

  public int awaitAdvanceInterruptibly(int from, long timeout, TimeUnit unit)
      throws InterruptedException, TimeoutException {
    long nanos = unit.toNanos(timeout);
    if (from < 0) {
      return from;
    }
    if (!Waits.until(this, Waits.unlessReady(() -> phase != from), Waits.TIMED, nanos)) {
      throw new TimeoutException();
    }
    return passed();
  }

  public void forceTermination() {
    Sync.update(this);
    Sync.describe(this, "terminates {}");
    phase |= Integer.MIN_VALUE;
  }

  public final int getPhase() {
    Sync.read(this);
    Sync.describe(this, "sees {} in phase {v}", phase);
    return phase;
  }

  public boolean isTerminated() {
    return getPhase() < 0;
  }

  public int getRegisteredParties() {
    look();
    return parties;
  }

  public int getArrivedParties() {
    look();
    return parties - unarrived;
  }

  public int getUnarrivedParties() {
    look();
    return unarrived;
  }

  public @Nullable PhaserModel getParent() {
    return null;
  }

  public PhaserModel getRoot() {
    return this;
  }

  protected boolean onAdvance(int ending, int registered) {
    return registered == 0;
  }

  @Override
  public String toString() {
    return "Phaser[phase = "
        + phase
        + " parties = "
        + parties
        + " arrived = "
        + (parties - unarrived)
        + "]";
  }

  private void look() {
    Sync.read(this);
    Sync.acquire(arrivals);
    Sync.describe(this, "counts the parties of {}");
  }

  private int passed() {
    Sync.acquire(this);
    Sync.describe(this, "passes {}");
    return phase;
  }

  private int arrived(int leaving) {
    int mine = phase;
    if (mine < 0) {
      return mine;
    }
    if (unarrived == 0) {
      throw new IllegalStateException("Attempted arrival of unregistered party for " + this);
    }
    parties -= leaving;
    unarrived--;
    Sync.release(arrivals);
    Sync.describe(this, "arrives at {}, which needs {v} more", unarrived);
    if (unarrived == 0) {
      advance(mine);
    }
    return mine;
  }

  /**
   * As in the JDK, a party that arrives between the last arrival and the advance is one too many.
   */
  private void advance(int ending) {
    Sync.acquire(arrivals);
    advancing = true;
    boolean terminates = onAdvance(ending, parties);
    Sync.write(this);
    Sync.describe(this, "advances {}");
    advancing = false;
    if (phase >= 0) {
      phase = ((ending + 1) & Integer.MAX_VALUE) | (terminates ? Integer.MIN_VALUE : 0);
      unarrived = terminates ? 0 : parties;
      arrivals = new Managed();
    }
  }
}
