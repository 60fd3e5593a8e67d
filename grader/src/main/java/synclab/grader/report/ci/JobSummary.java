package synclab.grader.report.ci;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import synclab.grader.Terminal;
import synclab.grader.report.Invocation;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.text.Outcomes;
import synclab.grader.report.text.TextReport;

/** The Markdown on a job's summary page. A student's text is only ever inside code. */
final class JobSummary {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private JobSummary() {}

  static String of(Report report, Invocation invocation) {
    StringBuilder page = new StringBuilder();
    page.append("## SyncLab: ")
        .append(Outcomes.heading(report.verdict()))
        .append(", ")
        .append(Outcomes.points(report.score(), report.maxScore()))
        .append("\n\n");
    page.append(literal(invocation.path())).append("\n\n");
    if (report.problems().isEmpty()) {
      return page + block(new TextReport().render(report, invocation));
    }
    page.append("| Problem | Verdict | Points | Broken rules |\n|---|---|--:|---|\n");
    for (ProblemReport problem : report.problems()) {
      String broken =
          Outcomes.isNotStarted(problem)
              ? ""
              : problem.brokenRules().stream()
                  .map(rule -> rule.rule().id())
                  .collect(Collectors.joining(", "));
      page.append(
          String.join(
              " | ",
              "| " + problem.problem(),
              Outcomes.heading(problem),
              problem.score() + "/" + problem.maxScore(),
              broken + " |\n"));
    }
    page.append('\n');
    report
        .problems()
        .forEach(problem -> page.append(block(TextReport.problem(report, problem, invocation))));
    report.notes().forEach(note -> page.append(literal(note)).append("\n\n"));
    return page.toString();
  }

  /** One line as inline code. */
  static String literal(String text) {
    String fence = fence(text, 1);
    return fence + " " + Terminal.safe(text) + " " + fence;
  }

  private static String block(String text) {
    String fence = fence(text, 3);
    return fence + "text\n" + text + fence + "\n\n";
  }

  /** More backticks than {@code text} has in a row, so that it cannot close them. */
  private static String fence(String text, int least) {
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
    return "`".repeat(Math.max(least, longest + 1));
  }
}
