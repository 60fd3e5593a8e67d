package synclab.harness.model.lang;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link InheritableThreadLocal}. */
public class InheritableThreadLocalModel<T> extends ThreadLocalModel<T> {
  public InheritableThreadLocalModel() {}

  protected @Nullable T childValue(@Nullable T parentValue) {
    return parentValue;
  }

  /** The variables and values of a new thread, from those of its parent. */
  @SuppressWarnings("unchecked")
  static @Nullable List<@Nullable Object> inherit(List<@Nullable Object> parent) {
    List<@Nullable Object> child = new ArrayList<>(0);
    for (int i = 0; i < parent.size(); i += 2) {
      if (parent.get(i) instanceof InheritableThreadLocalModel<?> local) {
        child.add(local);
        child.add(((InheritableThreadLocalModel<Object>) local).childValue(parent.get(i + 1)));
      }
    }
    return child.isEmpty() ? null : child;
  }
}
