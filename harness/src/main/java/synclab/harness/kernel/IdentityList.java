package synclab.harness.kernel;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Numbers objects by identity. A short list is scanned, because the first identity hash of an
 * object is a call into the JVM, and each run's objects are new.
 */
final class IdentityList {
  private static final int SCAN_LIMIT = 48;

  private Object[] objects = new Object[4];
  private int size;
  private @Nullable IdentityHashMap<Object, Integer> overflow;

  /** The object's number, or -1. */
  int indexOf(Object object) {
    for (int i = Math.min(size, SCAN_LIMIT) - 1; i >= 0; i--) {
      if (objects[i] == object) {
        return i;
      }
    }
    return overflow == null ? -1 : overflow.getOrDefault(object, -1);
  }

  int add(Object object) {
    if (size < SCAN_LIMIT) {
      if (size == objects.length) {
        objects = Arrays.copyOf(objects, SCAN_LIMIT);
      }
      objects[size] = object;
    } else {
      if (overflow == null) {
        overflow = new IdentityHashMap<>();
      }
      overflow.put(object, size);
    }
    return size++;
  }

  void clear() {
    size = 0;
    overflow = null;
  }
}
