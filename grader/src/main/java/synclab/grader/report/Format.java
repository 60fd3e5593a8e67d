package synclab.grader.report;

import java.util.Locale;
import synclab.grader.report.ci.GithubReport;
import synclab.grader.report.ci.GradescopeReport;
import synclab.grader.report.ci.JunitReport;
import synclab.grader.report.html.HtmlReport;
import synclab.grader.report.text.TextReport;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  HTML,
  JUNIT,
  GITHUB,
  GRADESCOPE;

  /** Loads only the renderer that is asked for, which keeps start-up short. */
  public Renderer renderer() {
    return switch (this) {
      case TEXT -> new TextReport();
      case JSON -> new JsonReport();
      case HTML -> new HtmlReport();
      case JUNIT -> new JunitReport();
      case GITHUB -> new GithubReport(System.getenv());
      case GRADESCOPE -> new GradescopeReport();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
