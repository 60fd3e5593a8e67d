package synclab.grader.report.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import synclab.grader.Terminal;
import synclab.grader.report.CompileError;
import synclab.grader.report.Invocation;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Report;
import synclab.grader.report.RuleResult;
import synclab.grader.report.Verdict;
import synclab.grader.report.text.Cells;
import synclab.grader.report.text.CoverageWords;
import synclab.grader.report.text.Outcomes;
import synclab.grader.report.text.TextReport;
import synclab.harness.result.Coverage;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;

/**
 * A report seen as a list of tests: one for each rule that was judged, and one for whatever kept a
 * problem or the whole submission from being judged.
 *
 * @param group the problem's id
 * @param message one line
 * @param detail the text report on it
 */
record TestCase(
    String group,
    String name,
    Status status,
    int score,
    int maxScore,
    String message,
    String detail,
    @Nullable Place place) {
  /** How a test ended. */
  enum Status {
    PASSED,
    FAILED,
    /** The grader could not judge, which is not the student's mistake. */
    UNJUDGED,
    /** An advisory rule is broken. */
    ADVICE,
    SKIPPED
  }

  private static final int LONGEST_MESSAGE = 500;

  TestCase {
    message = Cells.cut(Terminal.safe(message), LONGEST_MESSAGE);
  }

  static List<TestCase> of(Report report, Invocation coloured) {
    Invocation invocation = coloured.withoutColour();
    if (report.problems().isEmpty()) {
      return List.of(
          new TestCase(
              "submission",
              report.verdict().id(),
              status(report.verdict()),
              0,
              0,
              Objects.requireNonNullElse(report.message(), report.verdict().id()),
              new TextReport().render(report, invocation),
              firstPlace(report.compileErrors())));
    }
    List<TestCase> tests = new ArrayList<>();
    for (ProblemReport problem : report.problems()) {
      boolean judged =
          problem.verdict() == Verdict.PASS
              || (problem.verdict() == Verdict.FAIL && !Outcomes.isNotStarted(problem));
      // The rules' own points and failures must add up to the problem's, or it needs a test itself.
      boolean explained =
          judged && (problem.verdict() == Verdict.PASS || !problem.brokenRules().isEmpty());
      if (!explained) {
        tests.add(whole(report, problem, invocation, judged ? 0 : problem.maxScore()));
      }
      if (judged) {
        problem.rules().forEach(rule -> tests.add(rule(report, problem, rule, invocation)));
      }
    }
    return tests;
  }

  private static TestCase whole(
      Report report, ProblemReport problem, Invocation invocation, int maxScore) {
    String name = Outcomes.heading(problem).toLowerCase(Locale.ROOT);
    Place place =
        Stream.concat(
                Stream.of(problem.place(), firstPlace(problem.compileErrors())),
                Outcomes.broken(problem).stream().map(rule -> Outcomes.finding(rule).place()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new TestCase(
        problem.problem(),
        name,
        status(problem.verdict()),
        0,
        maxScore,
        Objects.requireNonNullElse(problem.message(), name),
        TextReport.problem(report, problem, invocation),
        place);
  }

  private static TestCase rule(
      Report report, ProblemReport problem, RuleResult rule, Invocation invocation) {
    Finding finding = rule.finding();
    if (finding != null) {
      return new TestCase(
          problem.problem(),
          rule.rule().id(),
          rule.required() ? Status.FAILED : Status.ADVICE,
          rule.score(),
          rule.maxScore(),
          finding.message(),
          TextReport.finding(report.sources(), rule, invocation),
          finding.place());
    }
    List<Coverage> coverage =
        Outcomes.coverage(problem).stream()
            .filter(c -> c.rules().contains(rule.rule().id()))
            .toList();
    boolean skipped = rule.status() == RuleResult.Status.SKIPPED;
    String message =
        skipped
            ? Objects.requireNonNullElse(rule.reason(), "skipped")
            : rule.exhaustive() ? "Proved." : "Held in every run, but that is no proof.";
    Stream<String> grounds =
        skipped
            ? Stream.empty()
            : Stream.concat(
                CoverageWords.proved(coverage).stream(),
                CoverageWords.sampled(coverage).stream().map(line -> "sampled: " + line));
    String detail =
        Stream.concat(Stream.of(rule.rule().text(), message), grounds)
            .map(Terminal::safe)
            .collect(Collectors.joining("\n", "", "\n"));
    return new TestCase(
        problem.problem(),
        rule.rule().id(),
        skipped ? Status.SKIPPED : Status.PASSED,
        rule.score(),
        rule.maxScore(),
        message,
        detail,
        null);
  }

  private static @Nullable Place firstPlace(List<CompileError> errors) {
    return errors.isEmpty() ? null : new Place(errors.get(0).file(), errors.get(0).line());
  }

  private static Status status(Verdict verdict) {
    return verdict.exitCode() == Verdict.ERROR.exitCode() ? Status.UNJUDGED : Status.FAILED;
  }
}
