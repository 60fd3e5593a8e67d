package synclab.grader.selfcheck;

import java.util.List;
import java.util.Objects;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;

/** Reads reports for the assertions of the self-check. */
final class Outcomes {
  private Outcomes() {}

  /** The ids of the broken rules, advisory ones included. */
  static List<String> broken(ProblemReport report) {
    return report.rules().stream()
        .filter(rule -> rule.status() == RuleResult.Status.FAIL)
        .map(rule -> rule.rule().id())
        .toList();
  }

  /** All that a failed assertion should tell. */
  static String describe(ProblemReport report) {
    StringBuilder text =
        new StringBuilder(
            report.verdict().id()
                + " "
                + Objects.toString(report.message(), "")
                + " "
                + report.compileErrors());
    for (RuleResult rule : report.rules()) {
      if (rule.finding() != null) {
        text.append("\n")
            .append(rule.rule().id())
            .append(" in ")
            .append(rule.finding().scenario())
            .append(": ")
            .append(rule.finding().message());
      }
    }
    return text.toString();
  }
}
