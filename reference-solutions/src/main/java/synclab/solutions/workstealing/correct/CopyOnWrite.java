package synclab.solutions.workstealing.correct;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The whole deque is one array that is never changed, only replaced by compare-and-set. The oldest
 * task comes first. A thief that loses a race gives up, as the problem allows.
 */
public final class CopyOnWrite {
  private final AtomicReference<int[]> tasks = new AtomicReference<>(new int[0]);

  public CopyOnWrite(int capacity) {}

  public void push(int task) {
    while (true) {
      int[] seen = tasks.get();
      int[] longer = Arrays.copyOf(seen, seen.length + 1);
      longer[seen.length] = task;
      if (tasks.compareAndSet(seen, longer)) {
        return;
      }
    }
  }

  public Integer pop() {
    while (true) {
      int[] seen = tasks.get();
      if (seen.length == 0) {
        return null;
      }
      if (tasks.compareAndSet(seen, Arrays.copyOf(seen, seen.length - 1))) {
        return seen[seen.length - 1];
      }
    }
  }

  public Integer steal() {
    int[] seen = tasks.get();
    if (seen.length == 0) {
      return null;
    }
    return tasks.compareAndSet(seen, Arrays.copyOfRange(seen, 1, seen.length)) ? seen[0] : null;
  }
}
