package synclab.solutions.workstealing.mistakes;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A sound deque, but a thief that stalls inside the monitor stops the owner.
 *
 * <p>Breaks: owner-never-waits
 */
public final class OneLock {
  private final Deque<Integer> tasks = new ArrayDeque<>();

  public OneLock(int capacity) {}

  public synchronized void push(int task) {
    tasks.addLast(task);
  }

  public synchronized Integer pop() {
    return tasks.pollLast();
  }

  public synchronized Integer steal() {
    return tasks.pollFirst();
  }
}
