import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Thieves take turns under a monitor that the owner never needs.
 *
 * <p>Advisory: thieves-never-wait, own-work
 */
public final class LockedThieves {
  private final Deque<Integer> tasks = new ConcurrentLinkedDeque<>();

  public LockedThieves(int capacity) {}

  public void push(int task) {
    tasks.addLast(task);
  }

  public Integer pop() {
    return tasks.pollLast();
  }

  public synchronized Integer steal() {
    return tasks.pollFirst();
  }
}
