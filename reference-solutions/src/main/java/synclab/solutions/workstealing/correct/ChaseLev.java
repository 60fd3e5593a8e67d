package synclab.solutions.workstealing.correct;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Chase and Lev's deque: a growing ring that holds the tasks numbered from {@code top} up to {@code
 * bottom}, exclusive. Only the owner writes {@code bottom}, and {@code top} only ever rises, by
 * compare-and-set. The two ends meet over the last task alone, and then the owner competes for it
 * as a thief would.
 */
public final class ChaseLev {
  private final AtomicLong top = new AtomicLong();
  private volatile long bottom;
  private volatile AtomicIntegerArray ring; // Atomic, as a slow thief may read a slot in new use.

  public ChaseLev(int capacity) {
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
    bottom = last; // Claim first and look second: a thief sees the claim, or is seen.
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
      int task = tasks.get(slot(tasks, start)); // Once top has moved, the owner may reuse the slot.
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
