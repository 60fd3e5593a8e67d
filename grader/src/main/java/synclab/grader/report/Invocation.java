package synclab.grader.report;

import java.util.List;
import synclab.grader.Program;

/**
 * How the grader was called, as far as a report needs to know.
 *
 * @param program the first word of a command for the reader to type
 * @param path the submission's path as it was typed
 * @param replayOptions the words to add to {@code synclab replay PATH TOKEN}, such as {@code
 *     --course FILE}
 * @param colour whether the report goes to a terminal that wants colour
 */
public record Invocation(String program, String path, List<String> replayOptions, boolean colour) {
  private static final String PLAIN_NAME = "synclab";

  /** For a report that is read where it was made. */
  public Invocation(String path, List<String> replayOptions, boolean colour) {
    this(Program.name(), path, replayOptions, colour);
  }

  /** For a report that goes to a file. */
  public static Invocation of(String path) {
    return new Invocation(PLAIN_NAME, path, List.of(), false);
  }

  /** For a report that is read on another machine, where this launcher's path means nothing. */
  public Invocation elsewhere() {
    return new Invocation(PLAIN_NAME, path, replayOptions, false);
  }

  public Invocation withoutColour() {
    return new Invocation(program, path, replayOptions, false);
  }
}
