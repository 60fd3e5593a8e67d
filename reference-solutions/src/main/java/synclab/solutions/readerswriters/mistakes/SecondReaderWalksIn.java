package synclab.solutions.readerswriters.mistakes;

import java.util.concurrent.Semaphore;

/**
 * The first reader lets go of the mutex before it has the room. While it waits for a writer to
 * finish, a second reader sees that it is not the first, and walks in. Hold the mutex until the
 * room is taken.
 *
 * <p>Breaks: exclusion
 */
public final class SecondReaderWalksIn {
  private final Semaphore turnstile = new Semaphore(1);
  private final Semaphore room = new Semaphore(1);
  private final Semaphore mutex = new Semaphore(1);
  private int readers;

  public void read(Runnable section) throws InterruptedException {
    turnstile.acquire();
    mutex.acquire();
    readers++;
    boolean first = readers == 1;
    mutex.release();
    turnstile.release();
    if (first) {
      room.acquire();
    }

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
