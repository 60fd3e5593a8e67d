package synclab.harness.lincheck;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;

/**
 * Lincheck's test class. Lincheck constructs it without arguments, so the workload is handed over
 * in a static field; only one runs at a time.
 */
public class Subject {
  private static volatile @Nullable Cast cast;

  private final Object target;
  private final Call<?>[] calls;

  /** The calls of a workload by their numbers, and what makes the things that they are made on. */
  record Cast(List<Call<?>> calls, Supplier<Object> solution, Supplier<Object> specification) {}

  public Subject() {
    this(Objects.requireNonNull(cast).solution());
  }

  private Subject(Supplier<Object> maker) {
    target = maker.get();
    calls = Objects.requireNonNull(cast).calls().toArray(new Call<?>[0]);
  }

  static void use(@Nullable Cast next) {
    cast = next;
  }

  /** Makes the call with this number. */
  @SuppressWarnings("unchecked")
  public @Nullable Object call(int number) {
    return ((Call<Object>) calls[number]).action().apply(target);
  }

  /** The same calls on the workload's specification. */
  public static final class Specification extends Subject {
    public Specification() {
      super(Objects.requireNonNull(cast).specification());
    }
  }
}
