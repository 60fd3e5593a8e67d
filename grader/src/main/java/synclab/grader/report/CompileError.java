package synclab.grader.report;

/**
 * A message of the compiler.
 *
 * @param file the {@link SourceText#name} of the student's file
 * @param line counted from 1
 * @param column in characters, counted from 1
 * @param message may have several lines, and may quote the student's text
 */
public record CompileError(String file, int line, int column, String message) {}
