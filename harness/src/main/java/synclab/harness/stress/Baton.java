package synclab.harness.stress;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Guard;

/**
 * The right to run scenario code. It is built on monitors, because parking could use up a permit
 * that the solution gave a thread, and it leaves a thread's interrupt flag as it finds it.
 */
final class Baton {
  private final Queue<Pause> pauses = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Thread holder;
  private volatile boolean closed;

  /** Waits for the baton; unwinds the thread instead if the run is over. */
  synchronized void take() {
    waitWhile(this, () -> holder != null);
    holder = Thread.currentThread();
  }

  synchronized boolean tryTake() {
    boolean free = holder == null;
    if (free) {
      holder = Thread.currentThread();
    }
    return free;
  }

  boolean isMine() {
    return Thread.currentThread().equals(holder);
  }

  /** Wakes those whose condition now holds, and hands the baton on, if this thread has it. */
  void drop() {
    if (!isMine()) {
      return;
    }
    pauses.removeIf(Pause::wakeIfDue);
    synchronized (this) {
      holder = null;
      notify();
    }
  }

  /** Drops the baton at least once, and returns with it at a moment when the condition holds. */
  void pauseUntil(BooleanSupplier condition) {
    do {
      Pause pause = new Pause(condition);
      pauses.add(pause);
      drop();
      pause.await();
      take();
    } while (!condition.getAsBoolean());
  }

  /** Whether the thread waits for a condition that did not hold when the baton last moved. */
  boolean isPaused(Thread thread) {
    return pauses.stream().anyMatch(pause -> pause.thread.equals(thread));
  }

  /** Ends the run: whoever waits here, now or later, unwinds. */
  void close() {
    closed = true;
    pauses.forEach(Pause::wake);
    synchronized (this) {
      notifyAll();
    }
  }

  private void waitWhile(Object monitor, BooleanSupplier blocked) {
    boolean interrupted = false;
    while (!closed && blocked.getAsBoolean()) {
      try {
        monitor.wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (closed) {
      throw new Guard.Stop();
    }
  }

  private final class Pause {
    private final Thread thread = Thread.currentThread();
    private final BooleanSupplier condition;
    private boolean woken;

    Pause(BooleanSupplier condition) {
      this.condition = condition;
    }

    boolean wakeIfDue() {
      try {
        if (!condition.getAsBoolean()) {
          return false;
        }
      } catch (RuntimeException e) {
        // It is thrown again on the thread that it belongs to.
      }
      wake();
      return true;
    }

    synchronized void wake() {
      woken = true;
      notify();
    }

    synchronized void await() {
      waitWhile(this, () -> !woken);
    }
  }
}
