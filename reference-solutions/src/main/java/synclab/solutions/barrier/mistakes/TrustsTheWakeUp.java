package synclab.solutions.barrier.mistakes;

/**
 * Only the last thread notifies, so a bare {@code wait} looks safe. But {@code wait} may return
 * with no notification at all. Wait in a loop for the generation to change.
 *
 * <p>Breaks: together
 */
public final class TrustsTheWakeUp {
  private final int parties;
  private int arrived;

  public TrustsTheWakeUp(int parties) {
    this.parties = parties;
  }

  public synchronized void await() throws InterruptedException {
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      notifyAll();
    } else {
      wait();
    }
  }
}
