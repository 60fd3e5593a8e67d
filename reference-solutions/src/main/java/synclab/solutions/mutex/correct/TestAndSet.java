package synclab.solutions.mutex.correct;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One flag, which is true while the lock is held. Whoever turns it from false to true holds the
 * lock.
 *
 * <p>Nothing records who came first, so a thread can be overtaken any number of times.
 *
 * <p>Advisory: bounded-waiting
 */
public final class TestAndSet {
  private final AtomicBoolean held = new AtomicBoolean();

  public void lock() {
    while (held.getAndSet(true)) {
      // Reading leaves the cache line shared; only try again once there is a chance.
      while (held.get()) {
        Thread.onSpinWait();
      }
    }
  }

  public void unlock() {
    held.set(false);
  }
}
