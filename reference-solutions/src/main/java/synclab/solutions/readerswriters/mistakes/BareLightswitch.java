package synclab.solutions.readerswriters.mistakes;

import java.util.concurrent.Semaphore;

/**
 * Readers give the room back only when the last of them leaves, and nothing stops new ones from
 * joining. As long as their visits overlap, a writer waits. A waiting writer must be able to hold
 * new readers back.
 *
 * <p>Breaks: writers-get-in
 */
public final class BareLightswitch {
  private final Semaphore room = new Semaphore(1);
  private final Semaphore mutex = new Semaphore(1);
  private int readers;

  public void read(Runnable section) throws InterruptedException {
    mutex.acquire();
    readers++;
    if (readers == 1) {
      room.acquire();
    }
    mutex.release();

    section.run();

    mutex.acquire();
    readers--;
    if (readers == 0) {
      room.release();
    }
    mutex.release();
  }

  public void write(Runnable section) throws InterruptedException {
    room.acquire();
    section.run();
    room.release();
  }
}
