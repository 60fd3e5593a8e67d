package synclab.grader.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import synclab.grader.roster.Layout;
import synclab.grader.roster.Note;

/**
 * What an output folder is about.
 *
 * @param roster a digest of the ids of the whole class
 * @param owed the problems that the options or the course file name; else empty
 * @param courseFile its name without folders, for the replay commands on the pages
 * @param ignored the download's files that are nobody's submission
 * @param students those of this shard; null until every one of them has a result
 */
record Manifest(
    Conditions conditions,
    Layout layout,
    String roster,
    Shard shard,
    List<String> owed,
    @Nullable String courseFile,
    List<String> ignored,
    @Nullable List<Student> students) {

  /** A student, what the download says about the submission, and the key of its result. */
  record Student(String id, String name, List<Note> notes, String result) {}

  Manifest finished(Shard slice, List<Student> graded) {
    return new Manifest(conditions, layout, roster, slice, owed, courseFile, ignored, graded);
  }
}
