package synclab.solutions.workstealing.mistakes;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Thieves take from the owner's end.
 *
 * <p>Breaks: order
 */
public final class StealsNewest {
  private final AtomicReference<int[]> tasks = new AtomicReference<>(new int[0]);

  public StealsNewest(int capacity) {}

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
    return tasks.compareAndSet(seen, Arrays.copyOf(seen, seen.length - 1))
        ? seen[seen.length - 1]
        : null;
  }
}
