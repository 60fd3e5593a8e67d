package synclab.solutions.workstealing.mistakes;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The thief reads its slot after it has moved {@code top}, when the owner is free to fill that slot
 * again.
 *
 * <p>Breaks: exactly-once
 */
public final class ReadsAfterSteal {
  private final AtomicLong top = new AtomicLong();
  private volatile long bottom;
  private volatile AtomicIntegerArray ring;

  public ReadsAfterSteal(int capacity) {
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
    bottom = last;
    long start = top.get();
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

      if (top.compareAndSet(start, start + 1)) {
        return tasks.get(slot(tasks, start));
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
