package synclab.grader.report;

import java.util.List;

/**
 * How the grader was called, as far as a report needs to know.
 *
 * @param path the submission's path as it was typed
 * @param replayOptions the words to add to {@code synclab replay PATH TOKEN}, such as {@code
 *     --course FILE}
 * @param colour whether the report goes to a terminal that wants colour
 */
public record Invocation(String path, List<String> replayOptions, boolean colour) {
  /** For a report that goes to a file. */
  public static Invocation of(String path) {
    return new Invocation(path, List.of(), false);
  }
}
