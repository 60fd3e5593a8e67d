package synclab.grader.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import synclab.grader.gradebook.Total;
import synclab.grader.report.CompileError;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.SourceText;
import synclab.grader.report.Verdict;
import synclab.grader.roster.Note;
import synclab.grader.roster.Note.Kind;

/**
 * The little about one student that is kept in memory for the class's tables.
 *
 * @param page the path of the student's page within the output folder
 * @param rows sorted by problem; never empty
 * @param code a digest of the sources' text, or empty if there are none
 */
record Standing(Total total, String page, List<Row> rows, List<Note> notes, String code) {
  /** A line of {@code grades.csv}. The problem is empty if none is known. */
  record Row(String problem, Verdict verdict, int score, int maxScore, List<String> broken) {
    /** Whether the score means anything. */
    boolean judged() {
      return verdict != Verdict.UNSUPPORTED && verdict != Verdict.ERROR;
    }
  }

  static Standing of(Manifest.Student student, String page, Report report, Assignment assignment) {
    List<Row> rows =
        report.problems().isEmpty()
            ? List.of(new Row("", report.verdict(), 0, 0, List.of()))
            : report.problems().stream()
                .map(Standing::row)
                .sorted(Comparator.comparing(Row::problem))
                .toList();
    List<Row> counted = rows.stream().filter(row -> assignment.counts(row.problem())).toList();
    Total total =
        new Total(
            student.id(),
            student.name(),
            counted.stream().mapToInt(Row::score).sum(),
            counted.stream().mapToInt(Row::maxScore).sum(),
            counted.stream().allMatch(Row::judged));
    List<String> texts = report.sources().stream().map(SourceText::text).sorted().toList();
    return new Standing(
        total,
        page,
        rows,
        notes(student, report, assignment),
        texts.isEmpty() ? "" : Digest.of(texts));
  }

  /** The student's row for this problem. */
  Optional<Row> row(String problem) {
    return rows.stream().filter(row -> row.problem().equals(problem)).findFirst();
  }

  private static Row row(ProblemReport problem) {
    return new Row(
        problem.problem(),
        problem.verdict(),
        problem.score(),
        problem.maxScore(),
        problem.brokenRules().stream().map(rule -> rule.rule().id()).toList());
  }

  /** What the download said, then the reason for each verdict other than pass and fail. */
  private static List<Note> notes(Manifest.Student student, Report report, Assignment assignment) {
    List<Note> notes = new ArrayList<>(student.notes());
    if (notes.stream()
        .anyMatch(note -> note.kind() == Kind.EMPTY || note.kind() == Kind.UNREADABLE)) {
      return notes;
    }
    if (report.problems().isEmpty()) {
      reason(report.verdict(), report.message(), report.compileErrors()).ifPresent(notes::add);
    }
    Map<Note, List<String>> reasons = new LinkedHashMap<>();
    for (ProblemReport problem : report.problems()) {
      Optional<Note> reason =
          assignment.counts(problem.problem())
              ? reason(problem.verdict(), problem.message(), problem.compileErrors())
              : Optional.of(new Note(Kind.EXTRA, "Handed in and graded, but not in the total."));
      reason.ifPresent(
          note -> reasons.computeIfAbsent(note, key -> new ArrayList<>()).add(problem.problem()));
    }
    reasons.forEach(
        (note, problems) ->
            notes.add(new Note(note.kind(), String.join(", ", problems) + ": " + note.text())));
    report.notes().forEach(text -> notes.add(new Note(Kind.FILES, text)));
    return notes;
  }

  private static Optional<Note> reason(
      Verdict verdict, @Nullable String message, List<CompileError> errors) {
    String text = Objects.requireNonNullElse(message, verdict.id());
    return switch (verdict) {
      case PASS, FAIL -> Optional.empty();
      case UNSUPPORTED, ERROR -> Optional.of(new Note(Kind.UNJUDGED, text));
      case FORBIDDEN -> Optional.of(new Note(Kind.FORBIDDEN, text));
      case MISSING -> Optional.of(new Note(Kind.MISSING, text));
      case COMPILE_ERROR ->
          Optional.of(new Note(Kind.COMPILE_ERROR, errors.isEmpty() ? text : brief(errors.get(0))));
    };
  }

  private static String brief(CompileError error) {
    return error.file()
        + ":"
        + error.line()
        + ": "
        + error.message().lines().findFirst().orElse("");
  }
}
