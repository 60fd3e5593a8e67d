package synclab.harness.model;

import static java.util.Map.entry;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public members of the JDK's classes that their models knowingly lack. */
final class Surface {
  /** By simple class name, a pattern for the start of {@link #signature}. */
  private static final Map<String, String> ABSENT =
      Map.ofEntries(
          entry("Stack", "clone|capacity|copyInto|indexOf\\(Object, int|lastIndexOf\\(Object, int"),
          entry("Hashtable", "clone"),
          entry("CopyOnWriteArrayList", "clone|indexOf\\(Object, int|lastIndexOf\\(Object, int"),
          entry("ConcurrentSkipListMap", "clone"),
          entry("ConcurrentSkipListSet", "clone"),
          entry("ConcurrentHashMap", "\\w+\\(long"));

  private Surface() {}

  static boolean isKnowinglyAbsent(Class<?> type, Executable member) {
    String pattern = ABSENT.get(type.getSimpleName());
    return pattern != null && signature(member).matches("(" + pattern + ")\\b.*");
  }

  /** As in {@code offer(Object, long, TimeUnit)} or {@code new(int)}. */
  static String signature(Executable member) {
    return Stream.of(member.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", (member instanceof Method ? member.getName() : "new") + "(", ")"));
  }
}
