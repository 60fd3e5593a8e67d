package synclab.grader.course;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import synclab.grader.Ink;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;
import synclab.grader.report.text.Outcomes;

/**
 * Where a student stands on one problem.
 *
 * @param detail a few words on what is left to do; may be empty
 */
record Standing(Stage stage, String detail) {
  static final Standing NOT_STARTED = new Standing(Stage.NOT_STARTED, "");

  /** How far a problem has come. */
  enum Stage {
    PASSED("passed", Ink.GOOD),
    FAILING("failing", Ink.BAD),
    /** The grader could not judge it, which is never the student's mistake. */
    NOT_JUDGED("not judged", Ink.STRONG),
    NOT_STARTED("not started", Ink.FAINT);

    final String label;
    final Ink ink;

    Stage(String label, Ink ink) {
      this.label = label;
      this.ink = ink;
    }

    static Optional<Stage> named(String name) {
      return Arrays.stream(values()).filter(stage -> stage.name().equals(name)).findFirst();
    }
  }

  static Standing of(ProblemReport report) {
    return switch (report.verdict()) {
      case PASS -> new Standing(Stage.PASSED, naming("advice on ", Outcomes.broken(report)));
      case FAIL ->
          Outcomes.isNotStarted(report)
              ? NOT_STARTED
              : new Standing(Stage.FAILING, naming("breaks ", report.brokenRules()));
      case COMPILE_ERROR -> new Standing(Stage.FAILING, "does not compile");
      case MISSING -> new Standing(Stage.FAILING, "no class has its methods");
      case FORBIDDEN -> new Standing(Stage.FAILING, "does something forbidden");
      case UNSUPPORTED -> new Standing(Stage.NOT_JUDGED, "uses an unsupported API");
      case ERROR -> new Standing(Stage.NOT_JUDGED, "the grader failed");
    };
  }

  private static String naming(String prefix, List<RuleResult> rules) {
    return rules.isEmpty()
        ? ""
        : rules.stream().map(rule -> rule.rule().id()).collect(joining(", ", prefix, ""));
  }
}
