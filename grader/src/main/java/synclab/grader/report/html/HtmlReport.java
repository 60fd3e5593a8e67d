package synclab.grader.report.html;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import synclab.grader.report.Invocation;
import synclab.grader.report.Renderer;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;
import synclab.grader.report.text.Sources;

/** One self-contained page, on which a reader steps through each finding's schedule. */
public final class HtmlReport implements Renderer {
  private static final Assets ASSETS =
      Assets.base()
          .withStyle(HtmlReport.class, "report.css")
          .withScript(HtmlReport.class, "stepper.js");

  @Override
  public String render(Report report, Invocation invocation) {
    return render(report, invocation, invocation.path(), List.of());
  }

  /** The page under a title of the caller's, with plain-text notes above the report's own. */
  public String render(Report report, Invocation invocation, String title, List<String> notes) {
    List<String> allNotes = Stream.concat(notes.stream(), report.notes().stream()).toList();
    ReportPage page =
        new ReportPage(
            title, allNotes, report, invocation.elsewhere(), new Sources(report.sources()));
    return Templates.render("report/html/report.jte", Map.of("page", page, "assets", ASSETS));
  }

  /** The class of a verdict's badge in the shared styles. */
  public static String tone(Verdict verdict) {
    return switch (verdict.exitCode()) {
      case 0 -> "good";
      case 1 -> "bad";
      default -> "warn";
    };
  }
}
