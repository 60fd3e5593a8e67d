package synclab.harness.kernel;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;

/** How the instances of one class enter the state's hash. */
final class Layout {
  enum Kind {
    /** A string, a box, a class or a constant: its value, and no identity. */
    VALUE,
    /** No part of the state: only its class. */
    LEAF,
    /** A lambda of trusted code: what it captured, and no identity. */
    INLINE,
    OBJECT,
    /** A JDK list or deque: its elements in order, wherever they lie. */
    SEQUENCE,
    ARRAY,
    STRAND,
    /** State that cannot be read, such as a weak reference's. */
    HIDDEN
  }

  private static final AtomicLong IDS = new AtomicLong();
  private static final Set<Class<?>> VALUES =
      Set.of(
          String.class,
          Integer.class,
          Long.class,
          Short.class,
          Byte.class,
          Character.class,
          Boolean.class,
          Double.class,
          Float.class,
          Class.class);
  private static final Set<Class<?>> SEQUENCES =
      Set.of(ArrayList.class, ArrayDeque.class, LinkedList.class);

  /** Output, formatting and the JVM's own machinery: they cache much and decide nothing. */
  private static final List<String> JDK_LEAVES =
      List.of(
          "java.io.",
          "java.text.",
          "java.time.format.",
          "java.time.zone.",
          "java.time.Zone",
          "java.util.logging.",
          "java.util.regex.Pattern",
          "java.util.Locale",
          "java.util.Formatter",
          "java.lang.invoke.",
          "java.lang.reflect.",
          "java.lang.Runtime",
          "java.lang.Module",
          "java.lang.StackTraceElement",
          "java.nio.charset.",
          "sun.",
          "jdk.");

  /** Fields of JDK classes that matter only while an iterator exists, or not at all. */
  private static final Set<String> BOOKKEEPING =
      Set.of("modCount", "keySet", "values", "entrySet", "navigableKeySet", "descendingMap");

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type);
        }
      };

  final Class<?> type;
  final long id = StateHasher.scramble(IDS.incrementAndGet());
  final Kind kind;
  final boolean jdk;

  /** Whether a call on it leaves no state in frames that are not shadowed. */
  final boolean transparent;

  /** Whether it points into a JDK collection, whose exact layout then matters. */
  final boolean cursor;

  final Offsets essential;
  final Offsets exact;

  /** Where the fields lie. Each primitive is packed as its offset times 16, plus its size. */
  static final class Offsets {
    final long[] primitives;
    final long[] references;

    Offsets(List<Field> fields) {
      long[] packed = new long[fields.size()];
      long[] plain = new long[fields.size()];
      int primitiveCount = 0;
      int referenceCount = 0;
      for (Field field : fields) {
        long offset = RawFields.INSTANCE.objectFieldOffset(field);
        if (field.getType().isPrimitive()) {
          packed[primitiveCount++] = offset << 4 | size(field.getType());
        } else {
          plain[referenceCount++] = offset;
        }
      }
      primitives = Arrays.copyOf(packed, primitiveCount);
      references = Arrays.copyOf(plain, referenceCount);
    }

    private static int size(Class<?> primitive) {
      if (primitive == long.class || primitive == double.class) {
        return 8;
      }
      if (primitive == int.class || primitive == float.class) {
        return 4;
      }
      return primitive == short.class || primitive == char.class ? 2 : 1;
    }
  }

  private Layout(Class<?> type) {
    this.type = type;
    jdk = isJdk(type);
    kind = kindOf(type);
    transparent =
        !jdk && (type.isHidden() || type.getClassLoader() == Layout.class.getClassLoader());
    List<Field> fields =
        kind == Kind.OBJECT || kind == Kind.INLINE || kind == Kind.SEQUENCE
            ? fieldsOf(type)
            : new ArrayList<>();
    cursor =
        jdk
            && (Iterator.class.isAssignableFrom(type)
                || java.util.Spliterator.class.isAssignableFrom(type)
                || type.getName().contains("SubList"));
    exact = new Offsets(fields);
    boolean trimmed = false;
    for (Iterator<Field> each = fields.iterator(); each.hasNext(); ) {
      Field field = each.next();
      if (isJdk(field.getDeclaringClass())
          && Modifier.isTransient(field.getModifiers())
          && BOOKKEEPING.contains(field.getName())) {
        each.remove();
        trimmed = true;
      }
    }
    essential = trimmed ? new Offsets(fields) : exact;
  }

  static Layout of(Class<?> type) {
    return LAYOUTS.get(type);
  }

  private static boolean isJdk(Class<?> type) {
    return type.getModule().isNamed();
  }

  private static Kind kindOf(Class<?> type) {
    if (type.isArray()) {
      return Kind.ARRAY;
    }
    if (type == Strand.class) {
      return Kind.STRAND;
    }
    if (VALUES.contains(type)
        || (Enum.class.isAssignableFrom(type) && (isJdk(type) || fieldsOf(type).isEmpty()))) {
      return Kind.VALUE;
    }
    if (SEQUENCES.contains(type)) {
      return Kind.SEQUENCE;
    }
    if (type == ScenarioRun.class
        || type == Rule.class
        || Problem.class.isAssignableFrom(type)
        || java.io.PrintStream.class.isAssignableFrom(type)) {
      return Kind.LEAF;
    }
    if (!isJdk(type)) {
      return type.isHidden() && isTrusted(type) ? Kind.INLINE : Kind.OBJECT;
    }
    for (String prefix : JDK_LEAVES) {
      if (type.getName().startsWith(prefix)) {
        return Kind.LEAF;
      }
    }
    boolean hidden =
        type.getName().startsWith("java.lang.ref.")
            || type == java.util.WeakHashMap.class
            || ClassLoader.class.isAssignableFrom(type)
            || Thread.class.isAssignableFrom(type);
    return hidden ? Kind.HIDDEN : Kind.OBJECT;
  }

  private static boolean isTrusted(Class<?> type) {
    return type.getClassLoader() instanceof Trusted
        || type.getClassLoader() == Layout.class.getClassLoader();
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> c = type;
        c != null && c != Managed.class && c != Enum.class;
        c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        boolean noState = Modifier.isTransient(field.getModifiers()) && isTrusted(c);
        boolean trace =
            c == Throwable.class
                && !field.getName().equals("cause")
                && !field.getName().equals("detailMessage");
        if (!Modifier.isStatic(field.getModifiers()) && !noState && !trace) {
          fields.add(field);
        }
      }
    }
    return fields;
  }
}
