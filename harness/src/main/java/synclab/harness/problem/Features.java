package synclab.harness.problem;

import java.util.Set;

/**
 * Which of the choices in a {@link Shape} a solution made.
 *
 * @param constructors the indexes in {@link Shape#constructors} of those that it has
 * @param optional the names of the {@link OptionalMethod} features that it has
 */
public record Features(Set<Integer> constructors, Set<String> optional) {
  public boolean hasConstructor(int index) {
    return constructors.contains(index);
  }

  public boolean has(String feature) {
    return optional.contains(feature);
  }
}
