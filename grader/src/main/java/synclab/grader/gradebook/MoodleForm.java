package synclab.grader.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import synclab.grader.UsageException;
import synclab.grader.gradebook.Form.Person;
import synclab.grader.gradebook.Sheet.Row;
import synclab.grader.roster.Layout;

/**
 * Moodle's grading worksheet. Its headings are translated and come in any order, so columns are
 * found by what they hold and by how their headings refer to each other.
 */
final class MoodleForm {
  private static final Pattern PARTICIPANT = Pattern.compile("(\\D+)(\\d+)");
  private static final String IDENTIFIER = "id|identi[fk].*|kennung|tunniste|идентификатор";
  private static final String FULL_NAME =
      "full name|vollständiger name|nom complet|nombre completo|nome completo|volledige naam";
  private static final String MAXIMUM = "(.* )?(m[aáà]x|bestwertung).*";
  private static final String GRADE =
      "grade|bewertung|note|calificación|qualificació|nota|valutazione|cijfer|ocena|оценка";

  private final Row header;
  private final List<Row> body;

  private MoodleForm(Row header, List<Row> body) {
    this.header = header;
    this.body = body;
  }

  static Optional<Form> read(Row header, List<Row> below, @Nullable String wanted) {
    // A line under the table, such as a total, belongs to no participant.
    List<Row> body =
        below.stream()
            .filter(row -> row.cells().stream().filter(cell -> !cell.value().isEmpty()).count() > 1)
            .toList();
    return new MoodleForm(header, body).form(wanted);
  }

  private Optional<Form> form(@Nullable String wanted) {
    OptionalInt identifier =
        first(
            column -> heading(column).matches(IDENTIFIER) && holdsParticipants(column),
            column -> headingsReferToEachOther() && holdsParticipants(column));
    if (identifier.isEmpty()) {
      return Optional.empty();
    }
    int id = identifier.getAsInt();
    int grade = grade(wanted);
    int name = first(column -> heading(column).matches(FULL_NAME)).orElse(id + 1);
    List<Person> people =
        body.stream()
            .filter(row -> PARTICIPANT.matcher(row.value(id)).matches())
            .map(row -> person(row, id, name))
            .toList();
    return Optional.of(
        new Form(Layout.MOODLE, grade, header.value(grade), maximum(grade), people, Map.of()));
  }

  private int grade(@Nullable String wanted) {
    OptionalInt grade =
        wanted != null
            ? first(column -> header.value(column).equalsIgnoreCase(wanted.strip()))
            : first(column -> heading(column).matches(GRADE), this::isReferredTo);
    return grade.orElseThrow(
        () ->
            new UsageException(
                (wanted == null
                        ? "the grade column was not found"
                        : "no column is called " + wanted)
                    + ". Give --column with one of: "
                    + header.cells().stream().map(Sheet.Cell::value).collect(joining("; "))));
  }

  /** The maximum is the same number in every row, named after the grade or standing next to it. */
  private String maximum(int grade) {
    OptionalInt column =
        first(
            at -> at != grade && heading(at).matches(MAXIMUM),
            at ->
                at != grade && heading(at).contains(heading(grade)) && usualNumber(at).isPresent(),
            at -> at == grade + 1 && usualNumber(at).isPresent());
    if (column.isPresent()) {
      int at = column.getAsInt();
      return usualNumber(at).orElse(body.get(0).value(at));
    }
    if (first(at -> heading(at).matches("scale|skala|barème|escala")).isPresent()) {
      throw new UsageException(
          "the assignment is graded on a scale. Set its grade type to Point and export it again");
    }
    return "";
  }

  /** The number that most rows have in this column. */
  private Optional<String> usualNumber(int column) {
    return body.stream()
        .map(row -> row.value(column))
        .filter(cell -> Form.number(cell).isPresent())
        .findFirst()
        .filter(number -> mostRows(row -> row.value(column).equals(number)));
  }

  private Person person(Row row, int id, int name) {
    List<String> aliases =
        IntStream.range(0, header.cells().size())
            .filter(
                column ->
                    row.value(column).matches("\\S+@\\S+")
                        || heading(column).matches("username|id number"))
            .mapToObj(row::value)
            .toList();
    return new Person(row, row.value(id).replaceAll("\\D", ""), row.value(name), aliases);
  }

  /** One word before a different number in each row, such as {@code Participant 12}. */
  private boolean holdsParticipants(int column) {
    if (body.isEmpty()) {
      return false;
    }
    Matcher top = PARTICIPANT.matcher(body.get(0).value(column));
    if (!top.matches()) {
      return false;
    }
    String shape = "(?i)" + Pattern.quote(top.group(1)) + "\\d+";
    long different = body.stream().map(row -> row.value(column)).distinct().count();
    return mostRows(row -> row.value(column).matches(shape)) && 2 * different > body.size();
  }

  private boolean mostRows(Predicate<Row> test) {
    return 2 * body.stream().filter(test).count() > body.size();
  }

  private boolean headingsReferToEachOther() {
    return first(this::isReferredTo, column -> heading(column).matches(GRADE)).isPresent();
  }

  /** In most languages, "Last modified (grade)" has the grade's own heading in its brackets. */
  private boolean isReferredTo(int column) {
    String bracketed = "(" + heading(column) + ")";
    return first(other -> heading(other).replace('（', '(').replace('）', ')').endsWith(bracketed))
        .isPresent();
  }

  private String heading(int column) {
    return header.value(column).toLowerCase(Locale.ROOT);
  }

  /** The leftmost column that passes the earliest test that any column passes. */
  private OptionalInt first(IntPredicate... tests) {
    for (IntPredicate test : tests) {
      OptionalInt column = IntStream.range(0, header.cells().size()).filter(test).findFirst();
      if (column.isPresent()) {
        return column;
      }
    }
    return OptionalInt.empty();
  }
}
