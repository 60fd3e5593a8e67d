package synclab.grader.report.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import synclab.grader.Terminal;
import synclab.grader.report.SourceText;
import synclab.harness.result.Place;

/** The student's files, line by line. */
public final class Sources {
  private final Map<String, SourceText> files = new HashMap<>();
  private final Map<String, List<String>> lines = new HashMap<>();

  public Sources(List<SourceText> sources) {
    sources.forEach(source -> files.put(source.name(), source));
  }

  /** The lines of the file that a place names; none if it is not one of the student's. */
  public List<String> lines(String file) {
    SourceText source = files.get(file);
    return source == null
        ? List.of()
        : lines.computeIfAbsent(file, name -> source.text().lines().toList());
  }

  /** The line as it was written, made safe to print; empty if there is none. */
  String line(Place place) {
    List<String> all = lines(place.file());
    return place.line() < 1 || place.line() > all.size()
        ? ""
        : Terminal.safe(all.get(place.line() - 1));
  }

  /** The line without its indentation, and without a comment at its end. */
  public String code(Place place) {
    String line = line(place).strip();
    int comment = line.indexOf("//");
    return comment > 0 && line.lastIndexOf('"', comment) < 0
        ? line.substring(0, comment).strip()
        : line;
  }

  /** The place with the file's path within the submission. */
  public String locate(Place place) {
    SourceText source = files.get(place.file());
    return (source == null ? place.file() : source.path())
        + (place.line() > 0 ? ":" + place.line() : "");
  }
}
