package synclab.solutions.readerswriters.correct;

import java.util.concurrent.Semaphore;

/**
 * The first reader in takes the room for all readers, and the last one out gives it back (a
 * lightswitch). A waiting writer holds the turnstile, so that no new reader joins them.
 *
 * <p>Invariant: {@code room} is held by one writer, or by the readers together, or by nobody.
 *
 * <p>Style: semaphores
 */
public final class LightswitchAndTurnstile {
  private final Semaphore turnstile = new Semaphore(1);
  private final Semaphore room = new Semaphore(1);
  private final Semaphore mutex = new Semaphore(1);
  private int readers; // guarded by mutex

  public void read(Runnable section) throws InterruptedException {
    turnstile.acquire();
    mutex.acquire();
    readers++;
    if (readers == 1) {
      room.acquire();
    }
    mutex.release();
    turnstile.release();

    section.run();

    mutex.acquire();
    readers--;
    if (readers == 0) {
      room.release();
    }
    mutex.release();
  }

  public void write(Runnable section) throws InterruptedException {
    turnstile.acquire();
    room.acquire();
    turnstile.release();
    section.run();
    room.release();
  }
}
