package synclab.solutions.workstealing.mistakes;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The owner reads {@code top} before it lowers {@code bottom}. In between, thieves can take
 * everything, including the task that the owner believes is safe.
 *
 * <p>Breaks: exactly-once
 */
public final class LooksBeforeClaiming {
  private final AtomicLong top = new AtomicLong();
  private volatile long bottom;
  private volatile AtomicIntegerArray ring;

  public LooksBeforeClaiming(int capacity) {
    ring = new AtomicIntegerArray(capacity);
  }

  public void push(int task) {
    long end = bottom;
    long start = top.get();
    AtomicIntegerArray tasks = ring;
    if (end - start == tasks.length()) {
      tasks = doubled(tasks, start, end);
      ring = tasks;
    }
    tasks.set(slot(tasks, end), task);
    bottom = end + 1;
  }

  public Integer pop() {
    long last = bottom - 1;
    long start = top.get();
    bottom = last;
    AtomicIntegerArray tasks = ring;
    if (start < last) {
      return tasks.get(slot(tasks, last));
    }
    boolean won = start == last && top.compareAndSet(start, start + 1);
    bottom = last + 1;
    return won ? tasks.get(slot(tasks, last)) : null;
  }

  public Integer steal() {
    while (true) {
      long start = top.get();
      if (start >= bottom) {
        return null;
      }
      AtomicIntegerArray tasks = ring;
      int task = tasks.get(slot(tasks, start));
      if (top.compareAndSet(start, start + 1)) {
        return task;
      }
    }
  }

  private static AtomicIntegerArray doubled(AtomicIntegerArray old, long start, long end) {
    AtomicIntegerArray larger = new AtomicIntegerArray(2 * old.length());
    for (long i = start; i < end; i++) {
      larger.set(slot(larger, i), old.get(slot(old, i)));
    }
    return larger;
  }

  private static int slot(AtomicIntegerArray tasks, long number) {
    return (int) (number % tasks.length());
  }
}
