package synclab.solutions.barrier.mistakes;

/**
 * Waiters spin on a volatile field. It is correct, but each keeps a core busy for as long as the
 * slowest thread takes. Block instead.
 *
 * <p>Breaks: no-busy-wait
 */
public final class SpinsOnGeneration {
  private final int parties;
  private int arrived;
  private volatile long generation;

  public SpinsOnGeneration(int parties) {
    this.parties = parties;
  }

  public void await() {
    long mine = arrive();
    while (generation == mine) {
      Thread.onSpinWait();
    }
  }

  private synchronized long arrive() {
    long mine = generation;
    arrived++;
    if (arrived == parties) {
      arrived = 0;
      generation = mine + 1;
    }
    return mine;
  }
}
