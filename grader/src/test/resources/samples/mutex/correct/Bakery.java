import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Lamport's bakery: reads and writes alone, and the constructor that takes the number of threads.
 */
public final class Bakery {
  private final AtomicInteger ids = new AtomicInteger();
  private final ThreadLocal<Integer> id = ThreadLocal.withInitial(ids::getAndIncrement);
  private final AtomicIntegerArray choosing;
  private final AtomicIntegerArray numbers;

  public Bakery(int threads) {
    choosing = new AtomicIntegerArray(threads);
    numbers = new AtomicIntegerArray(threads);
  }

  public void lock() {
    int me = id.get();
    choosing.set(me, 1);
    int mine = 1;
    for (int other = 0; other < numbers.length(); other++) {
      mine = Math.max(mine, numbers.get(other) + 1);
    }
    numbers.set(me, mine);
    choosing.set(me, 0);
    for (int other = 0; other < numbers.length(); other++) {
      while (choosing.get(other) == 1) {}
      while (isAhead(numbers.get(other), other, mine, me)) {}
    }
  }

  public void unlock() {
    numbers.set(id.get(), 0);
  }

  private static boolean isAhead(int theirs, int other, int mine, int me) {
    return theirs != 0 && (theirs < mine || (theirs == mine && other < me));
  }
}
