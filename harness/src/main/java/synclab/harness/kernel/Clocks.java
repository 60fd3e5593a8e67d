package synclab.harness.kernel;

import java.util.Arrays;

/** Vector clocks as plain arrays, indexed by strand. Missing entries are 0. */
final class Clocks {
  static final int[] ZERO = {};

  private Clocks() {}

  /** Raises {@code into} to at least {@code from}, in place if it is long enough. */
  static int[] join(int[] into, int[] from) {
    if (into.length == 0) {
      return from.length == 0 ? into : from.clone();
    }
    int[] joined = into.length < from.length ? Arrays.copyOf(into, from.length) : into;
    for (int i = 0; i < from.length; i++) {
      joined[i] = Math.max(joined[i], from[i]);
    }
    return joined;
  }

  /** A copy with room for {@code strand}, and for a few more so that it seldom grows. */
  static int[] withRoomFor(int[] clock, int strand) {
    return Arrays.copyOf(clock, Math.max(clock.length, (strand | 7) + 1));
  }

  static int get(int[] clock, int strand) {
    return strand < clock.length ? clock[strand] : 0;
  }
}
