package synclab.solutions.workstealing.correct;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * The JDK's own lock-free deque.
 *
 * <p>Advisory: own-work
 */
public final class JdkDeque {
  private final Deque<Integer> tasks = new ConcurrentLinkedDeque<>();

  public JdkDeque(int capacity) {}

  public void push(int task) {
    tasks.addLast(task);
  }

  public Integer pop() {
    return tasks.pollLast();
  }

  public Integer steal() {
    return tasks.pollFirst();
  }
}
