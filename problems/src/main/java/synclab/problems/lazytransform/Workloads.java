package synclab.problems.lazytransform;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import synclab.harness.problem.Call;
import synclab.harness.problem.Workload;
import synclab.problems.lazytransform.LazyTransformProblem.Calls;

/** For Lincheck: with a single reader, every read is fresh, so the cell is a plain register. */
final class Workloads {
  private static final IntUnaryOperator TRANSFORM = Workloads::transform;
  private static final Call<Calls> GET = Call.of("getTransformed()", Calls::getTransformed);

  private Workloads() {}

  static List<Workload<Calls, ?>> all() {
    return List.of(
        cell("a setter and a reader").thread(set(1), set(2)).thread(GET, GET).after(GET),
        cell("2 setters and a reader").thread(set(1)).thread(set(2)).thread(GET, GET).after(GET));
  }

  private static Workload<Calls, Calls> cell(String name) {
    return Workload.of(name, LazyTransformProblem.FRESH, Register::new, TRANSFORM);
  }

  private static int transform(int source) {
    return source + 100;
  }

  private static Call<Calls> set(int source) {
    return Call.run("setSource(" + source + ")", cell -> cell.setSource(source));
  }

  private static final class Register implements Calls {
    private @Nullable Integer value;

    @Override
    public void setSource(int source) {
      value = transform(source);
    }

    @Override
    public @Nullable Integer getTransformed() {
      return value;
    }
  }
}
