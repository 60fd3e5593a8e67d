package synclab.solutions.barrier.mistakes;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The code calls {@code wait} on a {@code Condition}. That compiles, because every object has
 * {@code wait}, but it needs the object's own monitor. A condition's method is {@code await}.
 *
 * <p>Breaks: no-crash
 */
public final class AwaitOrWait {
  private final Lock lock = new ReentrantLock();
  private final Condition roundOver = lock.newCondition();
  private final int parties;
  private int arrived;
  private long generation;

  public AwaitOrWait(int parties) {
    this.parties = parties;
  }

  public void await() throws InterruptedException {
    lock.lock();
    try {
      long mine = generation;
      arrived++;
      if (arrived == parties) {
        arrived = 0;
        generation++;
        roundOver.signalAll();
      }
      while (generation == mine) {
        roundOver.wait();
      }
    } finally {
      lock.unlock();
    }
  }
}
