package synclab.grader.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import synclab.grader.UsageException;
import synclab.grader.gradebook.Form.Person;
import synclab.grader.gradebook.Sheet.Row;
import synclab.grader.roster.Layout;

/** The export of the Canvas gradebook: identity columns, then {@code Title (id)} per assignment. */
final class CanvasForm {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*?) ?\\((\\d+)\\)");
  private static final String NEW_ASSIGNMENT = "SyncLab";

  private final Row header;
  private final List<Row> students;
  private final Optional<Row> points;
  private final int id;
  private final int identityColumns;

  private CanvasForm(Row header, List<Row> body, int id) {
    this.header = header;
    this.id = id;
    students = body.stream().filter(row -> !row.value(id).isEmpty()).toList();
    int section = find(header, "Section");
    identityColumns =
        section >= 0
            ? section + 1
            : IntStream.range(0, header.cells().size())
                .filter(this::isAssignment)
                .findFirst()
                .orElse(id + 1);
    // Its label is translated. A row of posting policies may come first, and has no numbers.
    points =
        body.stream()
            .takeWhile(row -> row.value(id).isEmpty())
            .filter(
                row ->
                    find(row, "Points Possible") >= 0
                        || row.cells().stream()
                            .anyMatch(cell -> Form.number(cell.value()).isPresent()))
            .findFirst();
  }

  static Optional<Form> read(Row header, List<Row> body, @Nullable String wanted) {
    int id = find(header, "ID");
    // Recent exports can split the name in two, and some translate its heading.
    boolean canvas =
        id >= 0 && (find(header, "Student") >= 0 || find(header, "Section") >= 0 || id == 1);
    boolean moodle = body.stream().anyMatch(row -> row.value(id).matches("\\D+\\d+"));
    return canvas && !moodle
        ? Optional.of(new CanvasForm(header, body, id).form(wanted))
        : Optional.empty();
  }

  private static int find(Row header, String heading) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> header.value(column).equalsIgnoreCase(heading))
        .findFirst()
        .orElse(-1);
  }

  private boolean isAssignment(int column) {
    return ASSIGNMENT.matcher(header.value(column)).matches();
  }

  private Form form(@Nullable String wanted) {
    List<Person> people = students.stream().map(this::person).toList();
    List<Integer> assignments =
        IntStream.range(0, header.cells().size()).filter(this::isAssignment).boxed().toList();
    if (assignments.isEmpty()) {
      // An assignment typed in by hand has no id yet.
      assignments =
          IntStream.range(identityColumns, header.cells().size())
              .filter(column -> !header.value(column).isEmpty() && !isComputed(column))
              .boxed()
              .toList();
    }
    if (assignments.isEmpty()) {
      String heading = wanted == null ? NEW_ASSIGNMENT : wanted;
      Map<Row, String> cells = new HashMap<>();
      points.ifPresent(row -> cells.put(row, ""));
      students.forEach(row -> cells.put(row, ""));
      cells.put(header, heading);
      return new Form(Layout.CANVAS, header.cells().size(), heading, "", people, cells);
    }
    int column = choose(assignments, wanted);
    String maximum = points.map(row -> row.value(column)).orElse("");
    return new Form(Layout.CANVAS, column, header.value(column), maximum, people, Map.of());
  }

  private boolean isComputed(int column) {
    return header.value(column).matches("(?i).*(Current|Final) (Score|Points|Grade)")
        || points.map(row -> row.value(column).startsWith("(")).orElse(false);
  }

  private Person person(Row row) {
    List<String> aliases =
        IntStream.range(0, header.cells().size())
            .filter(column -> header.value(column).matches("(?i).*\\b(SIS|Integration)\\b.*"))
            .filter(column -> !isAssignment(column))
            .mapToObj(row::value)
            .toList();
    int student = find(header, "Student");
    String name =
        student >= 0
            ? row.value(student)
            : IntStream.range(0, id).mapToObj(row::value).collect(joining(", "));
    // A spreadsheet may have saved 101 as 101.0.
    return new Person(row, row.value(id).replaceFirst("[.,]0+$", ""), name, aliases);
  }

  /** The column asked for; else the only assignment, or the only one without grades. */
  private int choose(List<Integer> assignments, @Nullable String wanted) {
    List<Integer> fitting;
    if (wanted != null) {
      fitting = assignments.stream().filter(column -> isCalled(column, wanted)).toList();
    } else if (assignments.size() == 1) {
      fitting = assignments;
    } else {
      fitting =
          assignments.stream()
              .filter(column -> students.stream().allMatch(row -> row.value(column).isEmpty()))
              .toList();
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw new UsageException(
        (wanted == null
                ? "it has several assignments"
                : (fitting.isEmpty() ? "no" : "more than one") + " assignment is called " + wanted)
            + ". Give --column with the title or the id of one of: "
            + assignments.stream().map(header::value).collect(joining("; ")));
  }

  private boolean isCalled(int column, String wanted) {
    String heading = header.value(column).toLowerCase(Locale.ROOT);
    String name = wanted.strip().toLowerCase(Locale.ROOT);
    var parts = ASSIGNMENT.matcher(heading);
    return heading.equals(name)
        || (parts.matches() && (parts.group(1).equals(name) || parts.group(2).equals(name)));
  }
}
