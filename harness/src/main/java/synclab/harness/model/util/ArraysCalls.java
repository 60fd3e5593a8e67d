package synclab.harness.model.util;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Sync;

/** The common methods of {@link Arrays}, with each element checked for races. */
public final class ArraysCalls {
  private ArraysCalls() {}

  /**
   * Checks an access to a range. What is no array or out of bounds is left for the JDK to refuse.
   */
  public static void check(@Nullable Object array, int from, int to, boolean write) {
    if (array != null && array.getClass().isArray()) {
      int end = Math.min(to, java.lang.reflect.Array.getLength(array));
      for (int i = Math.max(0, from); i < end; i++) {
        Sync.accessElement(array, i, write);
      }
    }
  }

  public static void fill(int[] array, int value) {
    Arrays.fill(written(array), value);
  }

  public static void fill(int[] array, int from, int to, int value) {
    check(array, from, to, true);
    Arrays.fill(array, from, to, value);
  }

  public static int[] copyOf(int[] array, int length) {
    check(array, 0, length, false);
    return Arrays.copyOf(array, length);
  }

  public static int[] copyOfRange(int[] array, int from, int to) {
    check(array, from, to, false);
    return Arrays.copyOfRange(array, from, to);
  }

  public static String toString(int[] array) {
    return Arrays.toString(read(array));
  }

  public static void sort(int[] array) {
    Arrays.sort(written(array));
  }

  public static void fill(long[] array, long value) {
    Arrays.fill(written(array), value);
  }

  public static void fill(long[] array, int from, int to, long value) {
    check(array, from, to, true);
    Arrays.fill(array, from, to, value);
  }

  public static long[] copyOf(long[] array, int length) {
    check(array, 0, length, false);
    return Arrays.copyOf(array, length);
  }

  public static long[] copyOfRange(long[] array, int from, int to) {
    check(array, from, to, false);
    return Arrays.copyOfRange(array, from, to);
  }

  public static String toString(long[] array) {
    return Arrays.toString(read(array));
  }

  public static void sort(long[] array) {
    Arrays.sort(written(array));
  }

  public static void fill(boolean[] array, boolean value) {
    Arrays.fill(written(array), value);
  }

  public static void fill(boolean[] array, int from, int to, boolean value) {
    check(array, from, to, true);
    Arrays.fill(array, from, to, value);
  }

  public static boolean[] copyOf(boolean[] array, int length) {
    check(array, 0, length, false);
    return Arrays.copyOf(array, length);
  }

  public static boolean[] copyOfRange(boolean[] array, int from, int to) {
    check(array, from, to, false);
    return Arrays.copyOfRange(array, from, to);
  }

  public static String toString(boolean[] array) {
    return Arrays.toString(read(array));
  }

  public static void fill(char[] array, char value) {
    Arrays.fill(written(array), value);
  }

  public static void fill(char[] array, int from, int to, char value) {
    check(array, from, to, true);
    Arrays.fill(array, from, to, value);
  }

  public static char[] copyOf(char[] array, int length) {
    check(array, 0, length, false);
    return Arrays.copyOf(array, length);
  }

  public static char[] copyOfRange(char[] array, int from, int to) {
    check(array, from, to, false);
    return Arrays.copyOfRange(array, from, to);
  }

  public static String toString(char[] array) {
    return Arrays.toString(read(array));
  }

  public static void sort(char[] array) {
    Arrays.sort(written(array));
  }

  public static void fill(double[] array, double value) {
    Arrays.fill(written(array), value);
  }

  public static void fill(double[] array, int from, int to, double value) {
    check(array, from, to, true);
    Arrays.fill(array, from, to, value);
  }

  public static double[] copyOf(double[] array, int length) {
    check(array, 0, length, false);
    return Arrays.copyOf(array, length);
  }

  public static double[] copyOfRange(double[] array, int from, int to) {
    check(array, from, to, false);
    return Arrays.copyOfRange(array, from, to);
  }

  public static String toString(double[] array) {
    return Arrays.toString(read(array));
  }

  public static void sort(double[] array) {
    Arrays.sort(written(array));
  }

  public static void fill(Object[] array, Object value) {
    Arrays.fill(written(array), value);
  }

  public static void fill(Object[] array, int from, int to, Object value) {
    check(array, from, to, true);
    Arrays.fill(array, from, to, value);
  }

  public static <T> T[] copyOf(T[] array, int length) {
    check(array, 0, length, false);
    return Arrays.copyOf(array, length);
  }

  public static <T> T[] copyOfRange(T[] array, int from, int to) {
    check(array, from, to, false);
    return Arrays.copyOfRange(array, from, to);
  }

  public static String toString(Object[] array) {
    return Arrays.toString(read(array));
  }

  public static void sort(Object[] array) {
    Arrays.sort(written(array));
  }

  public static <T> void sort(T[] array, Comparator<? super T> order) {
    Arrays.sort(written(array), order);
  }

  private static <A> A read(A array) {
    check(array, 0, Integer.MAX_VALUE, false);
    return array;
  }

  private static <A> A written(A array) {
    check(array, 0, Integer.MAX_VALUE, true);
    return array;
  }
}
