package synclab.harness.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.harness.result.Place;

/** What came of looking for a shape in a submission. */
public sealed interface Match {
  /** One class has the shape, or one of several has the skeleton's name. */
  record Found(Solution solution) implements Match {}

  /** Several classes have the shape, and nothing tells which is meant. */
  record Ambiguous(List<Candidate> candidates) implements Match {}

  /**
   * No class has the shape.
   *
   * @param expected the constructors and required methods, as Java would declare them
   * @param nearest the class that comes closest, or null if none is like it at all
   */
  record Missing(List<String> expected, @Nullable NearMiss nearest) implements Match {}

  /** A class that has the shape, by its binary name. */
  record Candidate(String className, Place place) {}

  /**
   * A class that has part of the shape.
   *
   * @param className its binary name
   * @param place the first member that differs, or else the class
   * @param found its constructors, and the methods that are like the expected ones
   * @param differences a sentence for each thing that keeps it from having the shape
   * @param nearness from 1 to 99, to compare misses of different shapes
   * @param attempt whether it was evidently meant for this problem: it has the skeleton's name, or
   *     most of the methods' names
   */
  record NearMiss(
      String className,
      Place place,
      List<String> found,
      List<String> differences,
      int nearness,
      boolean attempt) {}
}
