package synclab.grader.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import synclab.grader.gradebook.Filled;
import synclab.grader.roster.Note;
import synclab.grader.roster.Note.Kind;

/**
 * A note with whom it is about: a line of {@code notes.csv}.
 *
 * @param student empty for a file that is nobody's
 */
record Remark(String student, String name, Note note) {
  private static final int OTHERS_NAMED = 5;

  /** All that a TA should know of a class, the most urgent first. */
  static List<Remark> all(
      List<Standing> standings, List<String> ignored, List<Filled.Remark> gradebook) {
    List<Remark> remarks = new ArrayList<>();
    Map<String, List<Standing>> byCode =
        standings.stream().collect(Collectors.groupingBy(Standing::code));
    for (Standing standing : standings) {
      List<Note> notes = new ArrayList<>(standing.notes());
      List<Standing> same = byCode.getOrDefault(standing.code(), List.of());
      if (!standing.code().isEmpty() && same.size() > 1) {
        notes.add(identical(standing, same));
      }
      notes.forEach(
          note ->
              remarks.add(new Remark(standing.total().student(), standing.total().name(), note)));
    }
    for (Filled.Remark remark : gradebook) {
      remarks.add(
          new Remark(remark.student(), remark.name(), new Note(Kind.GRADEBOOK, remark.text())));
    }
    for (String file : ignored) {
      remarks.add(new Remark("", "", new Note(Kind.IGNORED, file + " is not a submission.")));
    }
    remarks.sort(Comparator.comparing(remark -> remark.note().kind()));
    return remarks;
  }

  private static Note identical(Standing standing, List<Standing> same) {
    String others =
        same.stream()
            .map(other -> other.total().student())
            .filter(id -> !id.equals(standing.total().student()))
            .limit(OTHERS_NAMED)
            .collect(Collectors.joining(", "));
    int more = same.size() - 1 - OTHERS_NAMED;
    return new Note(
        Kind.IDENTICAL,
        "The same sources as " + others + (more > 0 ? " and " + more + " more." : "."));
  }
}
