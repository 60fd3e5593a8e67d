package synclab.harness.model.invoke;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The elements of the arrays of one type. */
final class ArrayElements extends Variable {
  ArrayElements(Class<?> elementType) {
    super(elementType);
  }

  @Override
  int coordinates() {
    return 2;
  }

  @Override
  Object holder(@Nullable Object[] arguments) {
    return Objects.requireNonNull(arguments[0]);
  }

  @Override
  int key(@Nullable Object[] arguments) {
    return ((Number) Objects.requireNonNull(arguments[1])).intValue();
  }

  @Override
  @Nullable Object load(Object holder, int key) {
    return java.lang.reflect.Array.get(holder, key);
  }

  @Override
  void store(Object holder, int key, @Nullable Object value) {
    java.lang.reflect.Array.set(holder, key, value);
  }
}
