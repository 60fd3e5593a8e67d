package synclab.harness.model.invoke;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/**
 * A field of the submission, reached by name. It shares its edges with direct volatile accesses.
 */
public final class VolatileField extends Variable {
  private final Field field;
  private final int number;

  /** For a static field, the class that declares it. */
  private final @Nullable Class<?> staticOwner;

  private VolatileField(Field field, Class<?> declaring, boolean isStatic) {
    super(field.getType());
    field.setAccessible(true);
    this.field = field;
    number = Sync.fieldNumber(declaring, field.getName());
    staticOwner = isStatic ? declaring : null;
  }

  /** Fails as {@code newUpdater} does. */
  public static VolatileField forUpdater(Class<?> owner, String name, Class<?> type) {
    Field field;
    try {
      field = owner.getDeclaredField(name);
    } catch (NoSuchFieldException e) {
      throw new RuntimeException(e);
    }
    if (field.getType() != type) {
      throw type.isPrimitive()
          ? new IllegalArgumentException("Must be " + type + " type")
          : new ClassCastException();
    }
    if (!Modifier.isVolatile(field.getModifiers())) {
      throw new IllegalArgumentException("Must be volatile type");
    }
    return new VolatileField(field, owner, false);
  }

  static VolatileField find(Class<?> owner, String name, Class<?> type, boolean isStatic)
      throws NoSuchFieldException {
    for (Class<?> c = owner; c != null && c != Managed.class; c = c.getSuperclass()) {
      for (Field field : (isStatic ? Sync.statics(c).getClass() : c).getDeclaredFields()) {
        if (field.getName().equals(name) && field.getType() == type) {
          return new VolatileField(field, c, isStatic);
        }
      }
    }
    throw new NoSuchFieldException("no such field: " + owner.getName() + "." + name);
  }

  @Override
  int coordinates() {
    return staticOwner == null ? 1 : 0;
  }

  @Override
  Object holder(@Nullable Object[] arguments) {
    return staticOwner == null ? Objects.requireNonNull(arguments[0]) : Sync.statics(staticOwner);
  }

  @Override
  int key(@Nullable Object[] arguments) {
    return number;
  }

  @Override
  @Nullable Object load(Object holder, int key) {
    try {
      return field.get(field.getDeclaringClass().cast(holder));
    } catch (IllegalAccessException e) {
      throw new UnsupportedOperationException(e);
    }
  }

  @Override
  void store(Object holder, int key, @Nullable Object value) {
    try {
      field.set(field.getDeclaringClass().cast(holder), value);
    } catch (IllegalAccessException e) {
      throw new UnsupportedOperationException(e);
    }
  }

  public @Nullable Object get(Object object) {
    return get(checked(object), number);
  }

  public void set(Object object, @Nullable Object next) {
    set(checked(object), number, next);
  }

  public @Nullable Object getAndSet(Object object, @Nullable Object next) {
    return getAndSet(checked(object), number, next);
  }

  public boolean compareAndSet(Object object, @Nullable Object expected, @Nullable Object next) {
    return same(compareAndExchange(checked(object), number, expected, next), expected);
  }

  public Object getAndAdd(Object object, Object delta) {
    return getAndApply(checked(object), number, Operator.ADD, delta);
  }

  private Object checked(Object object) {
    if (!field.getDeclaringClass().isInstance(object)) {
      throw new ClassCastException();
    }
    return object;
  }
}
