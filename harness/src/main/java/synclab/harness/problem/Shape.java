package synclab.harness.problem;

import java.util.ArrayList;
import java.util.List;

/**
 * What a solution looks like. A solution never implements {@code calls}: it has methods of the same
 * names and types.
 *
 * @param calls a public interface with the solution's methods
 * @param className the skeleton's name, which wins where several classes fit
 * @param constructors the parameter types of each constructor that will do, best first
 */
public record Shape<S>(Class<S> calls, String className, List<List<Class<?>>> constructors) {
  /** A shape with one constructor. */
  public static <S> Shape<S> of(Class<S> calls, String className, Class<?>... parameters) {
    return new Shape<>(calls, className, List.of(List.of(parameters)));
  }

  /** This shape, with one more constructor that will do. */
  public Shape<S> orConstructor(Class<?>... parameters) {
    List<List<Class<?>>> all = new ArrayList<>(constructors);
    all.add(List.of(parameters));
    return new Shape<>(calls, className, List.copyOf(all));
  }
}
