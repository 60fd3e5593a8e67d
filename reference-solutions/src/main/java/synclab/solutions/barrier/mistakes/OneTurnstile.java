package synclab.solutions.barrier.mistakes;

import java.util.concurrent.Semaphore;

/**
 * One turnstile serves every round. A fast thread can come back and use a permit that was meant for
 * a slow thread of the round before. Use two turnstiles.
 *
 * <p>Breaks: together
 */
public final class OneTurnstile {
  private final Semaphore turnstile = new Semaphore(0);
  private final Semaphore mutex = new Semaphore(1);
  private final int parties;
  private int arrived;

  public OneTurnstile(int parties) {
    this.parties = parties;
  }

  public void await() throws InterruptedException {
    mutex.acquire();
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      turnstile.release(parties);
    }
    mutex.release();
    turnstile.acquire();
  }
}
