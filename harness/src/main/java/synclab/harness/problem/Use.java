package synclab.harness.problem;

import java.util.List;

/**
 * A use of synchronization by the solution's own code.
 *
 * @param api {@code synchronized}, {@code wait}, {@code volatile}, or the full name of a JDK
 *     concurrency class that is constructed or called statically
 * @param arguments for a constructor, its {@code int} and {@code boolean} arguments
 */
public record Use(String api, List<Object> arguments) {
  public boolean is(Class<?> type) {
    return api.equals(type.getName());
  }
}
