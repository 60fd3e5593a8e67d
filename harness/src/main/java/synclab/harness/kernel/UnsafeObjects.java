package synclab.harness.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which JDK objects are not thread-safe. */
public final class UnsafeObjects {
  enum Kind {
    UNSAFE,
    MAYBE_VIEW,
    SAFE
  }

  private static final Set<String> UNSAFE =
      Set.of(
          "java.util.ArrayList",
          "java.util.LinkedList",
          "java.util.ArrayDeque",
          "java.util.PriorityQueue",
          "java.util.HashMap",
          "java.util.LinkedHashMap",
          "java.util.TreeMap",
          "java.util.EnumMap",
          "java.util.IdentityHashMap",
          "java.util.WeakHashMap",
          "java.util.HashSet",
          "java.util.LinkedHashSet",
          "java.util.TreeSet",
          "java.util.RegularEnumSet",
          "java.util.JumboEnumSet",
          "java.util.BitSet",
          "java.util.StringJoiner",
          "java.util.Arrays$ArrayList",
          "java.lang.StringBuilder");

  private static final ClassValue<Kind> KINDS =
      new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> type) {
          for (Class<?> c = type; c != null; c = c.getSuperclass()) {
            if (UNSAFE.contains(c.getName())) {
              return Kind.UNSAFE;
            }
          }
          return type.getPackageName().equals("java.util") && type.getName().contains("$")
              ? Kind.MAYBE_VIEW
              : Kind.SAFE;
        }
      };

  private UnsafeObjects() {}

  /** Whether the class of this binary name is one of them. */
  public static boolean includes(String className) {
    return UNSAFE.contains(className);
  }

  static Kind kindOf(Object object) {
    return KINDS.get(object.getClass());
  }

  /** Whether {@link #elementIndex} tells the object's elements apart. */
  static boolean hasElements(Object object) {
    Class<?> type = object.getClass();
    return type == ArrayList.class
        || type == HashMap.class
        || type.getName().equals("java.util.Arrays$ArrayList");
  }

  /** A number for the element that {@code key} names, if it exists and stands alone; else -1. */
  @SuppressWarnings("EnumOrdinal") // Any number that tells the keys apart will do.
  static int elementIndex(Object collection, @Nullable Object key) {
    if (!hasElements(collection)) {
      return -1;
    }
    if (collection instanceof Map<?, ?> map) {
      if (key instanceof Enum<?> constant) {
        return map.containsKey(key) ? constant.ordinal() : -1;
      }
      boolean plainKey =
          key instanceof Integer
              || key instanceof Long
              || key instanceof String
              || key instanceof Character;
      return plainKey && map.containsKey(key) ? Objects.hashCode(key) & Integer.MAX_VALUE : -1;
    }
    return key instanceof Integer index ? index : -1;
  }
}
