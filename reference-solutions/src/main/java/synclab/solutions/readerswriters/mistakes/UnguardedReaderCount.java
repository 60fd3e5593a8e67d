package synclab.solutions.readerswriters.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The turnstile guards {@code readers} on the way in, and nothing guards it on the way out. Readers
 * that leave together can lose an update, and then the room is never given back.
 *
 * <p>Breaks: race-free
 */
public final class UnguardedReaderCount {
  private final Semaphore turnstile = new Semaphore(1);
  private final Semaphore room = new Semaphore(1);
  private int readers;

  public void read(Runnable section) throws InterruptedException {
    turnstile.acquire();
    readers++;
    if (readers == 1) {
      room.acquire();
    }
    turnstile.release();

    section.run();

    readers--;
    if (readers == 0) {
      room.release();
    }
  }

  public void write(Runnable section) throws InterruptedException {
    turnstile.acquire();
    room.acquire();
    turnstile.release();
    section.run();
    room.release();
  }
}
