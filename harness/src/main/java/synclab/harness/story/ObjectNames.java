package synclab.harness.story;

import static synclab.harness.story.Anatomy.fieldHolding;
import static synclab.harness.story.Anatomy.fields;
import static synclab.harness.story.Anatomy.isModel;
import static synclab.harness.story.Anatomy.isNode;
import static synclab.harness.story.Anatomy.modelOf;
import static synclab.harness.story.Anatomy.read;
import static synclab.harness.story.Anatomy.typeName;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import synclab.harness.code.Adapter;
import synclab.harness.kernel.Cell;
import synclab.harness.kernel.Execution;
import synclab.harness.kernel.Locations;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Program;
import synclab.harness.kernel.Strand;

/** Names objects as the student's code does: {@code forks[2]}, or else {@code Node#1}. */
final class ObjectNames {
  private static final int MAX_OBJECTS = 2000;
  private static final int MAX_TEXT = 24;

  private final Program program;
  private final Execution execution;
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final IdentityHashMap<Object, String> variables = new IdentityHashMap<>();
  private final Map<Strand, String> threads = new HashMap<>();

  ObjectNames(Program program, Execution execution) {
    this.program = program;
    this.execution = execution;
  }

  /**
   * The student's own name for a thread counts only if it is set before the thread is first seen.
   */
  String thread(Strand strand) {
    String name = threads.get(strand);
    if (name == null) {
      Object model = strand.origin() == Strand.Origin.SOLUTION ? strand.thread() : null;
      name =
          model != null
                  && read(model, modelOf(model), "name") instanceof String given
                  && !given.isBlank()
              ? clip(given)
              : strand.toString();
      name = threads.containsValue(name) ? name + " (" + strand.index() + ")" : name;
      threads.put(strand, name);
    }
    return name;
  }

  /** The strand that the object is, or is the {@code Thread} of. */
  @Nullable Strand strandOf(Object object) {
    for (Strand strand : execution.strands()) {
      if (strand == object || strand.thread() == object) {
        return strand;
      }
    }
    return null;
  }

  /** Forgets the names given while the constructor ran, when no field held the objects yet. */
  void constructed() {
    names.clear();
    counts.keySet().removeIf(name -> !variables.containsValue(name));
  }

  /** Offers a name for an object in case no field gives it one: "reader 2's turn". */
  void madeFor(Object object, String variable, Strand strand) {
    String name =
        strand.origin() == Strand.Origin.DIRECTOR ? variable : thread(strand) + "'s " + variable;
    int count = counts.merge(name, 1, Integer::sum);
    variables.put(object, count == 1 ? name : name + "#" + count);
  }

  String of(Object object) {
    Strand strand = strandOf(object);
    if (strand != null) {
      return thread(strand);
    }
    if (object instanceof Class<?> type) {
      return typeName(type) + ".class";
    }
    if (!names.containsKey(object)) {
      nameFromRoots();
    }
    for (Strand each : execution.strands()) {
      for (Object local : each.locals()) {
        if (!names.containsKey(object)
            && isStudents(local)
            && local != object
            && holds(local, object)) {
          names.put(object, member(of(local), fieldHolding(local, object)));
        }
      }
    }
    if (variables.containsKey(object)) {
      names.putIfAbsent(object, variables.get(object));
    }
    return names.computeIfAbsent(
        object,
        unnamed ->
            typeName(unnamed.getClass())
                + "#"
                + counts.merge(typeName(unnamed.getClass()), 1, Integer::sum));
  }

  /** A monitor or a lock, as the object of "takes". */
  String lock(Object object) {
    boolean onlyALock =
        object.getClass() == Managed.class
            || object instanceof java.util.concurrent.locks.Lock
            || isModel(object);
    return onlyALock ? of(object) : "the lock of " + of(object);
  }

  String value(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + clip(text) + '"';
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof int[] numbers) {
      return clip(Arrays.toString(numbers));
    }
    boolean boxed =
        value != null
            && value.getClass().getClassLoader() == null
            && (value instanceof Number || value instanceof Boolean || value instanceof Character);
    return value == null || boxed ? String.valueOf(value) : of(value);
  }

  /** A field or an element; for a JDK object, the object. */
  String location(Cell cell) {
    Object object = cell.object();
    if (object.getClass().isArray()) {
      return of(object) + "[" + cell.key() + "]";
    }
    return isField(cell) ? member(of(object), fieldName(cell)) : of(object);
  }

  /** What the field or element holds now. */
  String content(Cell cell) {
    Object object = cell.object();
    if (object.getClass().isArray()) {
      return cell.key() >= 0 && cell.key() < Array.getLength(object)
          ? value(Array.get(object, cell.key()))
          : "nothing";
    }
    for (Field field : fields(object)) {
      if (field.getName().equals(fieldName(cell))) {
        return value(read(object, field));
      }
    }
    return "a new value";
  }

  /** Whether the cell is a field of the student's, rather than part of an array or a JDK object. */
  boolean isField(Cell cell) {
    return cell.key() >= Locations.FIRST_FIELD
        && cell.object().getClass().getClassLoader() == program.loader()
        && !cell.object().getClass().isArray();
  }

  private boolean isStudents(Object object) {
    return object.getClass().getClassLoader() == program.loader()
        && !object.getClass().isArray()
        && !object.getClass().isHidden()
        && !(object instanceof Adapter);
  }

  private String fieldName(Cell cell) {
    String qualified = program.fields().get(cell.key() - Locations.FIRST_FIELD);
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  private static String member(String owner, String field) {
    return owner.equals("this") || owner.isEmpty() ? field : owner + "." + field;
  }

  private void nameFromRoots() {
    Deque<Object> queue = new ArrayDeque<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    BiConsumer<@Nullable Object, String> offer =
        (object, name) -> {
          if (object != null && seen.size() < MAX_OBJECTS && seen.add(object)) {
            names.putIfAbsent(object, name);
            queue.add(object);
          }
        };
    for (Object root : execution.roots()) {
      if (root instanceof Adapter) {
        fields(root).forEach(field -> offer.accept(read(root, field), "this"));
      } else if (root.getClass().getName().endsWith(Program.HOLDER_SUFFIX)) {
        offer.accept(root, "");
      }
    }
    for (Object object = queue.poll(); object != null; object = queue.poll()) {
      offerParts(object, Objects.requireNonNull(names.get(object)), offer);
    }
  }

  /** Only ways that stay the same give names: a list's first node is not {@code head} for long. */
  private void offerParts(Object object, String name, BiConsumer<@Nullable Object, String> offer) {
    if (object instanceof Object[] array) {
      for (int i = 0; i < array.length; i++) {
        offerUnlessNode(array[i], name + "[" + i + "]", offer);
      }
    } else if (object.getClass() == ArrayList.class) {
      offerParts(((List<?>) object).toArray(), name, offer);
    } else if (object.getClass() == HashMap.class) {
      ((Map<?, ?>) object)
          .forEach(
              (key, part) ->
                  offerUnlessNode(
                      part,
                      name
                          + "["
                          + (key instanceof Number || key instanceof String ? value(key) : "...")
                          + "]",
                      offer));
    } else if (object.getClass().getClassLoader() != null && !object.getClass().isHidden()) {
      for (Field field : fields(object)) {
        Object part = read(object, field);
        if (field.getDeclaringClass().getClassLoader() == program.loader()) {
          offerUnlessNode(part, field.isSynthetic() ? name : member(name, field.getName()), offer);
        } else if (part != null
            && (isModel(part) || part instanceof Managed[])
            && Modifier.isFinal(field.getModifiers())) {
          offer.accept(part, name);
        } else if (part instanceof Object[] && field.getName().equals("elements")) {
          offerParts(part, name, offer);
        }
      }
    }
  }

  private void offerUnlessNode(
      @Nullable Object part, String name, BiConsumer<@Nullable Object, String> offer) {
    if (part != null && !(isStudents(part) && isNode(part))) {
      offer.accept(part, name);
    }
  }

  private static boolean holds(Object owner, Object part) {
    return !fieldHolding(owner, part).isEmpty();
  }

  private static String clip(String text) {
    return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT - 3) + "...";
  }
}
