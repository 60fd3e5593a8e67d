package synclab.harness.model.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.kernel.Managed;

/** {@link ThreadLocal}. The values lie with their thread, and using one is no operation. */
public class ThreadLocalModel<T> extends Managed {
  private final @Nullable Supplier<? extends T> initial;

  public ThreadLocalModel() {
    initial = null;
  }

  private ThreadLocalModel(Supplier<? extends T> initial) {
    this.initial = Objects.requireNonNull(initial);
  }

  public static <T> ThreadLocalModel<T> withInitial(Supplier<? extends T> initial) {
    return new ThreadLocalModel<>(initial);
  }

  protected @Nullable T initialValue() {
    return initial == null ? null : initial.get();
  }

  @SuppressWarnings("unchecked")
  public @Nullable T get() {
    List<@Nullable Object> locals = locals();
    int at = indexIn(locals);
    if (at >= 0) {
      return (T) locals.get(at + 1);
    }
    T value = initialValue();
    store(value);
    return value;
  }

  public void set(@Nullable T value) {
    store(value);
  }

  public void remove() {
    List<@Nullable Object> locals = locals();
    int at = indexIn(locals);
    if (at >= 0) {
      locals.remove(at);
      locals.remove(at);
    }
  }

  private void store(@Nullable T value) {
    List<@Nullable Object> locals = locals();
    int at = indexIn(locals);
    if (at >= 0) {
      locals.set(at + 1, value);
    } else {
      locals.add(this);
      locals.add(value);
    }
  }

  private int indexIn(List<@Nullable Object> locals) {
    for (int i = 0; i < locals.size(); i += 2) {
      if (locals.get(i) == this) {
        return i;
      }
    }
    return -1;
  }

  private static List<@Nullable Object> locals() {
    ThreadModel thread = ThreadModel.currentThread();
    if (thread.locals == null) {
      thread.locals = new ArrayList<>(2);
    }
    return thread.locals;
  }
}
