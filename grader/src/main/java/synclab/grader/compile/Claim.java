package synclab.grader.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best that a submission offers for one problem.
 *
 * @param located what is reported
 * @param evidence how sure it is that the student meant this problem
 * @param classNames the classes in question
 * @param unit the file in question
 * @param nearness for a miss, how close it is
 * @param notes on rivals that were passed over
 */
record Claim(
    Located located,
    Evidence evidence,
    List<String> classNames,
    @Nullable Unit unit,
    int nearness,
    List<String> notes) {
  /** From weakest to strongest. */
  enum Evidence {
    NONE,
    /** The skeleton's name or most of the methods, but not the shape. */
    HINT,
    SHAPE,
    SHAPE_AND_NAME
  }
}
