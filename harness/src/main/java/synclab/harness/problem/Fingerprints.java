package synclab.harness.problem;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives values 64-bit hashes that are the same in every JVM. {@code hashCode} is neither wide nor
 * stable enough.
 */
final class Fingerprints {
  private record Layout(long name, List<Field> fields) {}

  private static final ClassValue<Layout> RECORDS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          List<Field> fields =
              Arrays.stream(type.getDeclaredFields())
                  .filter(field -> !Modifier.isStatic(field.getModifiers()))
                  .toList();
          fields.forEach(field -> field.setAccessible(true));
          return new Layout(text(type.getName()), fields);
        }
      };

  private Fingerprints() {}

  static long of(@Nullable Object value) {
    if (value == null) {
      return pair(3, 0);
    } else if (value instanceof Integer number) {
      return pair(4, number);
    } else if (value instanceof Long number) {
      return pair(5, number);
    } else if (value instanceof Boolean truth) {
      return pair(6, truth ? 1 : 0);
    } else if (value instanceof Enum<?> constant) {
      return pair(constant.getDeclaringClass().getName().hashCode(), constant.name().hashCode());
    } else if (value instanceof Record) {
      return components(value);
    } else if (value instanceof List<?> list) {
      long print = 7;
      for (Object element : list) {
        print = pair(print, of(element));
      }
      return pair(8, print);
    } else if (value instanceof Set<?> set) {
      long sum = 0;
      for (Object element : set) {
        sum += of(element);
      }
      return pair(9, sum);
    } else if (value instanceof Map<?, ?> map) {
      long sum = 0;
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        sum += pair(of(entry.getKey()), of(entry.getValue()));
      }
      return pair(10, sum);
    } else if (value instanceof String || value instanceof Number || value instanceof Character) {
      return pair(text(value.getClass().getName()), text(value.toString()));
    }
    throw new IllegalArgumentException(
        "a Specification works on numbers, booleans, strings, enum constants, and lists, sets, maps and records of those, not on "
            + value.getClass().getName());
  }

  static long pair(long first, long second) {
    return mix(mix(first) + second);
  }

  private static long components(Object record) {
    Layout layout = RECORDS.get(record.getClass());
    long print = layout.name();
    try {
      for (Field field : layout.fields()) {
        print = pair(print, of(field.get(record)));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return print;
  }

  private static long text(String text) {
    long print = 11;
    for (int i = 0; i < text.length(); i++) {
      print = mix(print + text.charAt(i));
    }
    return print;
  }

  /** One round of SplitMix64. */
  private static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
