package synclab.grader.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import synclab.grader.Terminal;
import synclab.grader.gradebook.Total;

/** The CSV files of a class. */
final class Tables {
  /** Where a formula could start, also in a spreadsheet that splits at semicolons. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[-=+@＝＋－＠])");

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Tables() {}

  static String grades(List<Standing> standings) {
    return table(
        "student,problem,verdict,score,max_score,broken_rules",
        standings.stream()
            .flatMap(
                standing -> standing.rows().stream().map(row -> grade(standing.total(), row))));
  }

  private static List<String> grade(Total total, Standing.Row row) {
    return List.of(
        total.student(),
        row.problem(),
        row.verdict().id(),
        Integer.toString(row.score()),
        Integer.toString(row.maxScore()),
        String.join(" ", row.broken()));
  }

  static String totals(List<Standing> standings) {
    return table("student,name,score,max_score,page", standings.stream().map(Tables::total));
  }

  private static List<String> total(Standing standing) {
    Total total = standing.total();
    return List.of(
        total.student(),
        total.name(),
        total.judged() ? Integer.toString(total.score()) : "",
        Integer.toString(total.maxScore()),
        standing.page());
  }

  static String notes(List<Remark> remarks) {
    return table(
        "student,name,kind,note",
        remarks.stream()
            .map(r -> List.of(r.student(), r.name(), r.note().kind().label(), r.note().text())));
  }

  private static String table(String header, Stream<List<String>> rows) {
    StringBuilder csv = new StringBuilder(header).append('\n');
    try (CSVPrinter printer = new CSVPrinter(csv, FORMAT)) {
      printer.printRecords(rows.map(row -> row.stream().map(Tables::text).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return csv.toString();
  }

  /** A cell that a spreadsheet or a terminal shows, and does not obey. */
  static String text(String cell) {
    return FORMULA.matcher(Terminal.safe(cell)).replaceAll("$1'");
  }
}
