package synclab.solutions.rcu.mistakes;

/**
 * Each counter has one writer, but {@code synchronize} reads them all, and the elements of a plain
 * array are not ordered.
 *
 * <p>Breaks: race-free
 */
public final class PlainCounters {
  private final long[] counters;

  public PlainCounters(int readers) {
    counters = new long[readers];
  }

  public void readLock(int reader) {
    counters[reader]++;
  }

  public void readUnlock(int reader) {
    counters[reader]++;
  }

  public void synchronize() {
    for (int reader = 0; reader < counters.length; reader++) {
      long seen = counters[reader];
      while (seen % 2 == 1 && counters[reader] == seen) {
        Thread.onSpinWait();
      }
    }
  }
}
