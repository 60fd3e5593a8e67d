package synclab.harness.story;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/** Looks inside the submission's objects and the models, without running any of their code. */
final class Anatomy {
  private Anatomy() {}

  static String typeName(Class<?> type) {
    if (type.isArray()) {
      return typeName(type.getComponentType()) + "Array";
    }
    if (type == Managed.class || type.isHidden()) {
      return type.isHidden() ? "lambda" : "Object";
    }
    String name = type.getName();
    String simple =
        name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1)
            .replaceFirst("^\\d+", "");
    if (simple.isEmpty()) {
      return typeName(type.getSuperclass());
    }
    return name.startsWith("synclab.harness.") ? simple.replace("Model", "") : simple;
  }

  /** The model class that the object is or extends, or else {@code Object}. */
  static Class<?> modelOf(Object object) {
    Class<?> type = object.getClass();
    while (type != Object.class && !type.getName().startsWith("synclab.harness.model.")) {
      type = type.getSuperclass();
    }
    return type;
  }

  static boolean isModel(Object object) {
    return modelOf(object) != Object.class;
  }

  static boolean isNode(Object object) {
    for (Field field : fields(object)) {
      if (field.getType() == object.getClass()
          || field.getType().getName().matches(".*Atomic.*Reference.*")) {
        return true;
      }
    }
    return false;
  }

  static String fieldHolding(Object owner, Object part) {
    for (Field field : fields(owner)) {
      if (!field.isSynthetic()
          && read(owner, field) == part
          && part.getClass().getClassLoader() != owner.getClass().getClassLoader()) {
        return field.getName();
      }
    }
    return "";
  }

  /** The instance fields that the submission's classes and the models declare. */
  static List<Field> fields(Object object) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> c = object.getClass();
        c != Managed.class && c.getClassLoader() != null;
        c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  static @Nullable Object read(Object object, Class<?> declaring, String name) {
    for (Field field : fields(object)) {
      if (field.getName().equals(name) && field.getDeclaringClass().isAssignableFrom(declaring)) {
        return read(object, field);
      }
    }
    return null;
  }

  static @Nullable Object read(Object object, Field field) {
    try {
      field.setAccessible(true);
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("cannot read " + field, e);
    }
  }
}
