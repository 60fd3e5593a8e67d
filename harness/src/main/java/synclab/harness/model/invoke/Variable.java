package synclab.harness.model.invoke;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;
import synclab.harness.kernel.Sync;

/**
 * A family of volatile variables of one type, each named by its holder and a key. Values are boxed.
 */
abstract class Variable extends Managed {
  enum Operator {
    ADD,
    OR,
    AND,
    XOR
  }

  final Class<?> type;

  Variable(Class<?> type) {
    this.type = type;
  }

  /** How many of a handle's arguments name the variable. */
  abstract int coordinates();

  abstract Object holder(@Nullable Object[] arguments);

  abstract int key(@Nullable Object[] arguments);

  abstract @Nullable Object load(Object holder, int key);

  abstract void store(Object holder, int key, @Nullable Object value);

  final @Nullable Object get(Object holder, int key) {
    Sync.accessVolatile(holder, key, true, false);
    return load(holder, key);
  }

  final void set(Object holder, int key, @Nullable Object next) {
    Object value = convert(next);
    Sync.accessVolatile(holder, key, false, true);
    store(holder, key, value);
  }

  final @Nullable Object getAndSet(Object holder, int key, @Nullable Object next) {
    Object value = convert(next);
    Sync.accessVolatile(holder, key, true, true);
    Object old = load(holder, key);
    store(holder, key, value);
    return old;
  }

  final @Nullable Object compareAndExchange(
      Object holder, int key, @Nullable Object expected, @Nullable Object next) {
    Object value = convert(next);
    Object old = get(holder, key);
    if (same(old, expected)) {
      Sync.releaseVolatile(holder, key);
      store(holder, key, value);
    }
    return old;
  }

  final Object getAndApply(Object holder, int key, Operator operator, @Nullable Object operand) {
    boolean real = type == double.class || type == float.class;
    if (!type.isPrimitive() || (operator == Operator.ADD ? type == boolean.class : real)) {
      throw new UnsupportedOperationException();
    }
    Object right = Objects.requireNonNull(convert(operand));
    Sync.accessVolatile(holder, key, true, true);
    Object old = Objects.requireNonNull(load(holder, key));
    if (real) {
      store(holder, key, convert(((Number) old).doubleValue() + ((Number) right).doubleValue()));
    } else {
      long result = apply(operator, bits(old), bits(right));
      store(holder, key, type == boolean.class ? (Object) (result != 0) : convert(result));
    }
    return old;
  }

  final boolean same(@Nullable Object held, @Nullable Object expected) {
    return type.isPrimitive() ? Objects.equals(held, convert(expected)) : held == expected;
  }

  private static long apply(Operator operator, long left, long right) {
    if (operator == Operator.ADD) {
      return left + right;
    }
    if (operator == Operator.OR) {
      return left | right;
    }
    return operator == Operator.AND ? left & right : left ^ right;
  }

  private static long bits(Object boxed) {
    if (boxed instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return boxed instanceof Character letter ? letter : ((Number) boxed).longValue();
  }

  /**
   * The value in the box of this type, as a call site may pass an {@code int} for a {@code long}.
   */
  private @Nullable Object convert(@Nullable Object value) {
    if (!type.isPrimitive()) {
      return type.cast(value);
    }
    Objects.requireNonNull(value);
    if (type == int.class) {
      return (int) bits(value);
    }
    if (type == long.class) {
      return bits(value);
    }
    if (type == short.class) {
      return (short) bits(value);
    }
    if (type == byte.class) {
      return (byte) bits(value);
    }
    if (type == char.class) {
      return (char) bits(value);
    }
    if (type == float.class) {
      return ((Number) value).floatValue();
    }
    return type == double.class ? (Object) ((Number) value).doubleValue() : value;
  }
}
