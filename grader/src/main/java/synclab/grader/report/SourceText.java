package synclab.grader.report;

import java.util.Optional;

/**
 * One of the student's files.
 *
 * @param name what places and compile errors call it: its file name, or its path where two files
 *     share a name
 * @param path its path within the submission, with forward slashes
 * @param text its text, with {@code \n} between the lines
 */
public record SourceText(String name, String path, String text) {
  /** The line with this number, counted from 1. */
  public Optional<String> line(int number) {
    return number < 1 ? Optional.empty() : text.lines().skip(number - 1L).findFirst();
  }
}
