package synclab.grader.batch;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.grader.batch.Manifest.Student;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.grader.report.html.HtmlReport;
import synclab.grader.roster.Note;

/** A student's own report. It names no other student and no path, so it can be handed back. */
final class StudentPage {
  private static final String PORTABLE =
      "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)$)[a-z0-9][\\w-]{0,63}";
  private static final int READABLE_PART = 48;
  private static final int DIGEST_PART = 12;

  private StudentPage() {}

  static String render(Student student, Report report, @Nullable String courseFile) {
    String title =
        student.name().isEmpty() ? student.id() : student.name() + " (" + student.id() + ")";
    List<String> course = courseFile == null ? List.of() : List.of("--course", courseFile);
    return new HtmlReport()
        .render(
            report,
            new Invocation(".", course, false).elsewhere(),
            title,
            student.notes().stream().map(Note::text).toList());
  }

  /** Each student's page, under a name that is valid and unique on every file system. */
  static Map<String, String> paths(List<String> students) {
    Map<String, String> paths = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (String student : students) {
      String name = student;
      if (!name.matches(PORTABLE) || !taken.add(name.toLowerCase(Locale.ROOT))) {
        String plain =
            Normalizer.normalize(student, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "_");
        // No portable id has a dot, so this cannot be another student's name.
        name =
            plain.substring(0, Math.min(plain.length(), READABLE_PART))
                + "_."
                + Digest.of(List.of(student)).substring(0, DIGEST_PART);
      }
      paths.put(student, OutFolder.PAGES + "/" + name + ".html");
    }
    return paths;
  }
}
