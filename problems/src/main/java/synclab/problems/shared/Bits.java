package synclab.problems.shared;

/** Sets of the numbers 0 to 63 as {@code long}s, which keep the explorer's states small. */
public final class Bits {
  private Bits() {}

  /** The set that holds only {@code number}. */
  public static long of(int number) {
    return 1L << number;
  }

  /** Whether {@code set} holds {@code number}, which may be any value that a solution returned. */
  public static boolean has(long set, int number) {
    return number >= 0 && number < Long.SIZE && (set & of(number)) != 0;
  }

  /** The smallest member of a set that is not empty. */
  public static int first(long set) {
    return Long.numberOfTrailingZeros(set);
  }

  /** The members, smallest first. */
  public static int[] members(long set) {
    int[] members = new int[Long.bitCount(set)];
    long rest = set;
    for (int i = 0; i < members.length; i++) {
      members[i] = first(rest);
      rest &= rest - 1;
    }
    return members;
  }
}
