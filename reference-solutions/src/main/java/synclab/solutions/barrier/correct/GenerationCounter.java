package synclab.solutions.barrier.correct;

/**
 * The last thread to arrive starts a new generation, and the others wait for theirs to end.
 *
 * <p>Invariant: {@code arrived} counts the threads of the current generation. A generation that has
 * ended stays ended, however soon a fast thread comes back.
 *
 * <p>Style: monitor
 */
public final class GenerationCounter {
  private final int parties;
  private int arrived; // guarded by this
  private long generation; // guarded by this

  public GenerationCounter(int parties) {
    this.parties = parties;
  }

  public synchronized void await() throws InterruptedException {
    long mine = generation;
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      generation++;
      notifyAll();
    }
    while (generation == mine) {
      wait();
    }
  }
}
