package synclab.solutions.fifosemaphore.mistakes;

import java.util.ArrayDeque;
import java.util.Queue;

/**
 * A waiter joins the line, lets go of the lock, and only then waits on its own object. A release in
 * between notifies nobody, and a monitor does not remember it. Wait for a flag, or on a semaphore.
 *
 * <p>Breaks: progress
 */
public final class NotifiedTooSoon {
  private final Queue<Object> line = new ArrayDeque<>();
  private int permits;

  public NotifiedTooSoon(int permits) {
    this.permits = permits;
  }

  public void acquire() throws InterruptedException {
    Object turn = new Object();
    synchronized (this) {
      if (permits > 0) {
        permits--;
        return;
      }
      line.add(turn);
    }
    synchronized (turn) {
      turn.wait();
    }
  }

  public synchronized void release() {
    if (line.isEmpty()) {
      permits++;
      return;
    }
    Object turn = line.remove();
    synchronized (turn) {
      turn.notify();
    }
  }
}
