package synclab.grader.report.html;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import synclab.grader.Terminal;
import synclab.grader.report.CompileError;
import synclab.grader.report.Invocation;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.RuleResult;
import synclab.grader.report.text.Cells;
import synclab.grader.report.text.Outcomes;
import synclab.grader.report.text.Sources;
import synclab.grader.report.text.Words;
import synclab.harness.result.Place;

/** What the templates of a submission's page are given. */
record ReportPage(
    String title, List<String> notes, Report report, Invocation invocation, Sources sources) {
  private static final int LONGEST_TEXT = 2000;

  /** Someone else's text: of bounded length, and with nothing in it that reorders the page's. */
  static String text(String text) {
    return Cells.cut(Terminal.safe(text), LONGEST_TEXT);
  }

  static String sentence(String text) {
    return Words.capital(Words.sentence(text(text)));
  }

  static String tone(RuleResult rule) {
    return switch (rule.status()) {
      case PASS -> "good";
      case FAIL -> rule.required() ? "bad" : "warn";
      case SKIPPED -> "";
    };
  }

  static String tone(ProblemReport problem) {
    return Outcomes.isNotStarted(problem) ? "warn" : HtmlReport.tone(problem.verdict());
  }

  static String anchor(ProblemReport problem, RuleResult rule) {
    return problem.problem() + "." + rule.rule().id();
  }

  /** A compiler's message with the line that it is about. */
  String describe(CompileError error) {
    Place place = new Place(error.file(), error.line());
    return Stream.concat(
            (sources.locate(place) + ": " + error.message()).lines(),
            Stream.of("", "    " + sources.code(place)))
        .map(ReportPage::text)
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }
}
