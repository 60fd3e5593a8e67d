package synclab.harness.kernel;

/**
 * Numbers the kinds of memory location, so that a set of kinds is a 64-bit mask. Fields that share
 * a bit only cost a few needless switches.
 */
public final class Locations {
  /** Arrays are 0 to 7, in the order of their load instructions. */
  public static final int ARRAYS = 8;

  /** Any JDK object that is not thread-safe. */
  public static final int JDK_OBJECT = ARRAYS;

  /** The number of a submission's first field. */
  public static final int FIRST_FIELD = JDK_OBJECT + 1;

  private Locations() {}

  static int ofArray(Object array) {
    char element = array.getClass().getName().charAt(1);
    return "IJFDLBCS".indexOf(element == '[' ? 'L' : element == 'Z' ? 'B' : element);
  }

  static long bit(int location) {
    return 1L
        << (location < Long.SIZE ? location : FIRST_FIELD + location % (Long.SIZE - FIRST_FIELD));
  }
}
