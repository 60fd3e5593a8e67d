package synclab.harness.kernel;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private int[] values = new int[32];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public int size() {
    return size;
  }

  public int removeLast() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  /** A copy of the first {@code length} values. */
  public int[] prefix(int length) {
    return Arrays.copyOf(values, length);
  }
}
