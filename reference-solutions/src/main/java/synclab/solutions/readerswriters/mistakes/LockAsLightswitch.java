package synclab.solutions.readerswriters.mistakes;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The room is a {@code ReentrantLock}, which only its owner may unlock. The last reader out is not
 * always the first one in. A semaphore has no owner, and fits here.
 *
 * <p>Breaks: no-crash
 */
public final class LockAsLightswitch {
  private final Semaphore turnstile = new Semaphore(1);
  private final Lock room = new ReentrantLock();
  private final Semaphore mutex = new Semaphore(1);
  private int readers;

  public void read(Runnable section) throws InterruptedException {
    turnstile.acquire();
    mutex.acquire();
    readers++;
    if (readers == 1) {
      room.lock();
    }
    mutex.release();
    turnstile.release();

    section.run();

    mutex.acquire();
    readers--;
    if (readers == 0) {
      room.unlock();
    }
    mutex.release();
  }

  public void write(Runnable section) throws InterruptedException {
    turnstile.acquire();
    room.lock();
    turnstile.release();
    section.run();
    room.unlock();
  }
}
