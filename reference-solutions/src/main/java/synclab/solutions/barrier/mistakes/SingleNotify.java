package synclab.solutions.barrier.mistakes;

/**
 * The last thread wakes one waiter, and the rest sleep on. With two parties nobody notices. Use
 * {@code notifyAll}.
 *
 * <p>Breaks: progress
 */
public final class SingleNotify {
  private final int parties;
  private int arrived;
  private long generation;

  public SingleNotify(int parties) {
    this.parties = parties;
  }

  public synchronized void await() throws InterruptedException {
    long mine = generation;
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      generation++;
      notify();
    }
    while (generation == mine) {
      wait();
    }
  }
}
