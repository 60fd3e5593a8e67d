package synclab.grader.gradebook;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import synclab.grader.gradebook.Sheet.Row;
import synclab.grader.roster.Layout;

/**
 * What a platform's export means.
 *
 * @param column where the grades go
 * @param maximum the cell that says what the assignment is worth, or empty
 * @param newCells the heading and points of a column that the export does not have yet
 */
record Form(
    Layout platform,
    int column,
    String heading,
    String maximum,
    List<Person> people,
    Map<Row, String> newCells) {

  /** A student's row: the platform's id, the name, and the logins and numbers beside them. */
  record Person(Row row, String id, String name, List<String> aliases) {}

  /** Reads {@code 12.5}, {@code 12,50}, {@code 1,000.00} and {@code 1.000,00}. */
  static Optional<BigDecimal> number(String cell) {
    String digits = Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceAll("[ '’]", "");
    if (digits.matches("\\d{1,3}(,\\d{3})+\\.\\d+")) {
      digits = digits.replace(",", "");
    } else if (digits.matches("\\d{1,3}(\\.\\d{3})+,\\d+")) {
      digits = digits.replace(".", "");
    }
    return digits.matches("\\d{1,12}([.,]\\d{1,20})?([eE][-+]?\\d\\d?)?")
        ? Optional.of(new BigDecimal(digits.replace(',', '.')))
        : Optional.empty();
  }
}
