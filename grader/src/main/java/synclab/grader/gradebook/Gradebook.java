package synclab.grader.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import synclab.grader.UsageException;
import synclab.grader.gradebook.Filled.Remark;
import synclab.grader.gradebook.Form.Person;
import synclab.grader.gradebook.Sheet.Row;
import synclab.grader.roster.Layout;
import synclab.grader.roster.NameEncoding;

/** A Canvas or Moodle export. It is read before any grading, so that a wrong file costs no time. */
public final class Gradebook {
  private static final int MAX_BYTES = 50 << 20;
  private static final int HEADER_WITHIN = 20;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ':');

  private final Charset encoding;
  private final Sheet sheet;
  private final Form form;

  private Gradebook(Charset encoding, Sheet sheet, Form form) {
    this.encoding = encoding;
    this.sheet = sheet;
    this.form = form;
    if (!form.maximum().isEmpty() && Form.number(form.maximum()).isEmpty()) {
      throw new UsageException(
          "\"" + form.heading() + "\" is worth \"" + form.maximum() + "\", which is no number");
    }
  }

  /** Reads an export; {@code column} names the one to fill where the file leaves a doubt. */
  public static Gradebook read(Path file, @Nullable String column) {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(MAX_BYTES + 1), column);
    } catch (IOException e) {
      throw UsageException.cannot("read", file, e);
    } catch (UsageException e) {
      throw new UsageException("cannot fill the gradebook " + file + ": " + e.getMessage());
    }
  }

  static Gradebook parse(byte[] bytes, @Nullable String column) {
    if (bytes.length > MAX_BYTES) {
      throw new UsageException("it is larger than 50 MiB");
    }
    String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
    if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw new UsageException("it is a spreadsheet or a zip. Export it as CSV");
    }
    Charset encoding = encoding(bytes);
    String text = new String(bytes, encoding);
    UsageException doubt = null;
    for (char separator : SEPARATORS) {
      try {
        Sheet sheet = Sheet.parse(text, separator);
        Optional<Form> form = form(sheet, column);
        if (form.isPresent()) {
          return new Gradebook(encoding, sheet, form.get());
        }
      } catch (UsageException e) {
        doubt = doubt == null ? e : doubt;
      }
    }
    throw doubt != null
        ? doubt
        : new UsageException(
            "it is neither a Canvas gradebook export (which starts Student,ID) nor a Moodle"
                + " grading worksheet (with Identifier and Grade columns, and a row per"
                + " participant)");
  }

  /** An encoding that gives the same bytes back, so that a wrong guess can damage no cell. */
  private static Charset encoding(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    Charset guess;
    if (2L * (zeros[0] + zeros[1]) > bytes.length && bytes.length % 4 == 0 && zeros[0] > 0) {
      String name = bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE";
      boolean marked = bytes[0] == (byte) 0xFF || bytes[3] == (byte) 0xFF;
      guess = Charset.forName(marked ? "X-" + name + "-BOM" : name);
    } else if (10L * (zeros[0] + zeros[1]) > bytes.length) {
      guess = zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    } else {
      guess = NameEncoding.guess(List.of(bytes));
    }
    return Arrays.equals(new String(bytes, guess).getBytes(guess), bytes) ? guess : ISO_8859_1;
  }

  private static Optional<Form> form(Sheet sheet, @Nullable String column) {
    List<Row> rows = sheet.rows().stream().filter(row -> !row.isBlank()).toList();
    for (int i = 0; i < Math.min(HEADER_WITHIN, rows.size()); i++) {
      Row header = rows.get(i);
      List<Row> body = rows.subList(i + 1, rows.size());
      Optional<Form> form =
          CanvasForm.read(header, body, column).or(() -> MoodleForm.read(header, body, column));
      if (form.isPresent()) {
        return form;
      }
    }
    return Optional.empty();
  }

  /** Enters each total in its student's row, scaled to what the assignment is worth. */
  public Filled fill(List<Total> totals, Layout download) {
    Matching matching = new Matching(form, download);
    List<Remark> remarks = new ArrayList<>();
    Map<Person, List<Total>> claims = new HashMap<>();
    for (Total total : totals) {
      List<Person> rows = matching.rowsOf(total);
      if (rows.size() == 1) {
        claims.computeIfAbsent(rows.get(0), row -> new ArrayList<>()).add(total);
      } else {
        String count = rows.isEmpty() ? "no row" : "more than one row";
        remarks.add(remark(total, "Not entered: " + count + " of the gradebook matches."));
      }
    }
    Map<Row, String> values = new HashMap<>(form.newCells());
    int entered = 0;
    for (Person person : form.people()) {
      List<Total> claimants = claims.getOrDefault(person, List.of());
      String before = person.row().value(form.column());
      if (claimants.isEmpty()) {
        remarks.add(
            new Remark(person.id(), person.name(), "No submission matches; row left as it was."));
      }
      for (Total total : claimants) {
        Optional<String> obstacle = obstacle(total, claimants.size(), before);
        if (obstacle.isPresent()) {
          remarks.add(remark(total, "Not entered: " + obstacle.get() + "."));
          continue;
        }
        BigDecimal grade = scaled(total);
        entered++;
        if (Form.number(before).filter(old -> old.compareTo(grade) == 0).isEmpty()) {
          values.put(person.row(), format(grade));
          if (!before.isEmpty() && !before.equals("-")) {
            remarks.add(remark(total, "Replaced " + before + " with " + format(grade) + "."));
          }
        }
      }
    }
    String summary =
        "%s of %s grades entered in the %s column \"%s\", %s."
            .formatted(
                entered,
                totals.size(),
                form.platform().title(),
                form.heading(),
                worth().map(points -> "out of " + format(points)).orElse("not scaled"));
    return new Filled(sheet.with(form.column(), values), summary, remarks);
  }

  /** The text in the export's own encoding. */
  public byte[] encode(Filled filled) {
    return filled.text().getBytes(encoding);
  }

  private static Optional<String> obstacle(Total total, int claimants, String before) {
    if (claimants > 1) {
      return Optional.of(claimants + " submissions match the same row");
    }
    if (!total.judged()) {
      return Optional.of("the grader could not judge all of this submission. Grade it by hand");
    }
    return before.matches("(?i)EX|excused|N/A")
        ? Optional.of("the gradebook says " + before)
        : Optional.empty();
  }

  private static Remark remark(Total total, String text) {
    return new Remark(total.student(), total.name(), text);
  }

  private Optional<BigDecimal> worth() {
    return Form.number(form.maximum()).filter(points -> points.signum() > 0);
  }

  private BigDecimal scaled(Total total) {
    BigDecimal score = BigDecimal.valueOf(total.score());
    BigDecimal maxScore = BigDecimal.valueOf(total.maxScore());
    return worth()
        .filter(points -> maxScore.signum() > 0)
        .map(points -> score.multiply(points).divide(maxScore, 2, RoundingMode.HALF_UP))
        .orElse(score);
  }

  /** With the decimal mark that the file uses. */
  private String format(BigDecimal grade) {
    boolean comma =
        form.maximum().matches(".*,\\d+")
            || (sheet.separator() == ';' && !form.maximum().contains("."));
    return grade.stripTrailingZeros().toPlainString().replace('.', comma ? ',' : '.');
  }
}
