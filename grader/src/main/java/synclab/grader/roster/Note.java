package synclab.grader.roster;

import java.util.Locale;

/** Something that a TA should know about one submission, in plain text. */
public record Note(Kind kind, String text) {
  /** What the note is about, the most urgent first. */
  public enum Kind {
    UNJUDGED,
    UNREADABLE,
    FORBIDDEN,
    EMPTY,
    COMPILE_ERROR,
    MISSING,
    GRADEBOOK,
    DOUBLED,
    MISNAMED,
    IDENTICAL,
    LATE,
    FILES,
    EXTRA,
    IGNORED;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
