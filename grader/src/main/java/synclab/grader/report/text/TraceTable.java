package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import synclab.grader.Ink;
import synclab.grader.Terminal;
import synclab.grader.report.text.Screen.Span;
import synclab.harness.result.Place;
import synclab.harness.result.Step;

/** Lays steps out in columns: number, thread, line, the student's code, and what happened. */
final class TraceTable {
  private static final String GUTTER = "  ";
  private static final int WIDEST_THREAD = 20;
  private static final int WIDEST_PLACE = 24;
  private static final int NARROWEST_CODE = 26;
  private static final int LINES_PER_STEP = 4;

  private final List<Row> rows;
  private final Sources sources;
  private final int numberWidth;
  private final int threadWidth;
  private final int placeWidth;
  private final int codeWidth;
  private final int codeAndTextWidth;

  /** The file whose name stands once in the heading, where it would not fit into every row. */
  private final @Nullable String mainFile;

  TraceTable(List<Row> rows, Sources sources) {
    this.rows = rows;
    this.sources = sources;
    List<Row.Shown> shown =
        rows.stream().filter(Row.Shown.class::isInstance).map(Row.Shown.class::cast).toList();
    List<Place> places =
        shown.stream().map(row -> row.step().place()).filter(Objects::nonNull).toList();
    numberWidth = Math.max(2, widest(shown, row -> String.valueOf(row.number())));
    threadWidth = Math.min(WIDEST_THREAD, widest(shown, row -> row.step().thread()));
    int room = Screen.COLUMNS - numberWidth - threadWidth - 5 * GUTTER.length();
    int code = widest(places, sources::code);
    int text = widest(shown, row -> row.step().place() == null ? "" : row.step().text());
    mainFile = widest(places, Place::toString) + code + text <= room ? null : commonest(places);
    placeWidth =
        Math.min(
            WIDEST_PLACE + (mainFile == null ? room : 0),
            widest(places, place -> label(place, mainFile)));
    room -= placeWidth;
    codeAndTextWidth = room;
    codeWidth =
        Math.min(
            code,
            Math.max(room - text, Math.min(room / 2, Math.max(NARROWEST_CODE, room * 9 / 20))));
  }

  private static <T> int widest(List<T> items, Function<T, String> text) {
    return items.stream()
        .mapToInt(item -> Cells.width(Terminal.safe(text.apply(item))))
        .max()
        .orElse(0);
  }

  private static @Nullable String commonest(List<Place> places) {
    Map<String, Long> uses =
        places.stream()
            .collect(Collectors.groupingBy(Place::file, TreeMap::new, Collectors.counting()));
    return uses.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private static String label(Place place, @Nullable String mainFile) {
    return place.file().equals(mainFile) ? ":" + place.line() : place.toString();
  }

  void writeTo(Screen screen, String heading) {
    screen.paragraph(2, heading + (mainFile == null ? ":" : ", in " + mainFile + ":"));
    for (Row row : rows) {
      if (row instanceof Row.Shown shown) {
        step(screen, shown.number(), shown.step());
      } else {
        String remark =
            row instanceof Row.Fold fold
                ? fold.text()
                : Words.count(row.size(), "step") + " left out";
        screen.paragraph(
            new Span(Ink.FAINT, " ".repeat(numberWidth + 2 * GUTTER.length()) + "... "),
            new Span(Ink.FAINT, remark));
      }
    }
  }

  private void step(Screen screen, int number, Step step) {
    Ink ink =
        switch (step.kind()) {
          case FAULT -> Ink.BAD;
          case PLATFORM -> Ink.NOTABLE;
          default -> Ink.NORMAL;
        };
    String mark =
        switch (step.kind()) {
          case FAULT -> "> ";
          case PLATFORM -> "! ";
          default -> GUTTER;
        };
    Place place = step.place();
    String digits = String.valueOf(number);
    List<Span> cells = new ArrayList<>();
    cells.add(new Span(ink, mark));
    cells.add(new Span(Ink.FAINT, " ".repeat(numberWidth - digits.length()) + digits + GUTTER));
    cells.add(new Span(ink, cell(step.thread(), threadWidth)));
    if (place != null) {
      cells.add(new Span(Ink.FAINT, cell(fitted(place), placeWidth)));
      // A long line may use the room that a short text leaves.
      String code = sources.code(place);
      int spare = codeAndTextWidth - Cells.width(Terminal.safe(step.text()));
      cells.add(
          new Span(Ink.CODE, cell(code, Math.max(codeWidth, Math.min(Cells.width(code), spare)))));
    }
    int indent = cells.stream().mapToInt(cell -> Cells.width(cell.text())).sum();
    int room = Screen.COLUMNS - indent;
    List<String> lines =
        Cells.wrap(Cells.cut(Terminal.safe(step.text()), room * LINES_PER_STEP), room);
    cells.add(new Span(ink, lines.get(0)));
    screen.line(cells.toArray(Span[]::new));
    lines.stream()
        .skip(1)
        .forEach(line -> screen.line(Span.plain(" ".repeat(indent)), new Span(ink, line)));
  }

  /** Shortens the file's name, never the line's number. */
  private String fitted(Place place) {
    String line = ":" + place.line();
    return place.file().equals(mainFile)
        ? line
        : Cells.cut(Terminal.safe(place.file()), placeWidth - line.length()) + line;
  }

  private static String cell(String text, int width) {
    return width == 0 ? "" : Cells.pad(Cells.cut(Terminal.safe(text), width), width) + GUTTER;
  }
}
