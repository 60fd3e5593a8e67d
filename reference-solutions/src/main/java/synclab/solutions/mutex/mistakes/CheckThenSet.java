package synclab.solutions.mutex.mistakes;

/**
 * Testing the flag and setting it are two steps, so two threads can both see it clear.
 *
 * <p>Breaks: exclusion
 */
public final class CheckThenSet {
  private volatile boolean held;

  public void lock() {
    while (held) {
      Thread.onSpinWait();
    }
    held = true;
  }

  public void unlock() {
    held = false;
  }
}
