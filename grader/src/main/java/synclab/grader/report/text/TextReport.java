package synclab.grader.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import synclab.grader.Ink;
import synclab.grader.report.Invocation;
import synclab.grader.report.NearestMiss;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.Renderer;
import synclab.grader.report.ReplayReport;
import synclab.grader.report.Report;
import synclab.grader.report.RuleResult;
import synclab.grader.report.SourceText;
import synclab.grader.report.Verdict;
import synclab.grader.report.text.Screen.Span;
import synclab.harness.result.Replay;

/** The report for a terminal: about one screen of 100 columns, with one thing to mend in full. */
public final class TextReport implements Renderer {
  private static final int NOTES = 8;

  @Override
  public String render(Report report, Invocation invocation) {
    Screen screen = new Screen(Palette.of(invocation));
    ProblemText text = new ProblemText(screen, new Sources(report.sources()), invocation);
    List<ProblemReport> problems = report.problems();
    if (problems.isEmpty()) {
      screen.paragraph(
          new Span(ProblemText.ink(report.verdict()), Outcomes.heading(report.verdict()) + "   "),
          Span.plain(
              Words.capital(Words.sentence(Objects.requireNonNullElse(report.message(), "")))));
      text.compileErrors(report.compileErrors());
    } else if (problems.size() == 1) {
      text.full(problems.get(0));
    } else {
      several(report, screen, text);
    }
    if (!problems.isEmpty() && !report.compileErrors().isEmpty()) {
      screen.gap();
      screen.line(Ink.NOTABLE, "These errors are in files that no graded solution needs:");
      text.compileErrors(report.compileErrors());
    }
    screen.gap();
    report.notes().stream()
        .limit(NOTES)
        .forEach(note -> screen.labelled("Note: ", Words.capital(Words.sentence(note))));
    if (report.notes().size() > NOTES) {
      screen.paragraph(
          6,
          "... and "
              + Words.count(report.notes().size() - NOTES, "more note")
              + ", which --format json lists.");
    }
    return screen.toString();
  }

  /** The first problem that needs work in full, then a row for each. */
  private static void several(Report report, Screen screen, ProblemText text) {
    List<ProblemReport> problems = report.problems();
    List<ProblemReport> byNeed =
        problems.stream().sorted(Comparator.comparingInt(TextReport::urgency)).toList();
    boolean allPass = byNeed.get(0).verdict() == Verdict.PASS;
    if (!allPass) {
      text.full(byNeed.get(0));
      screen.gap();
    }
    int idWidth =
        problems.stream().mapToInt(problem -> Cells.width(problem.problem())).max().orElse(0);
    int headingWidth =
        problems.stream().mapToInt(problem -> Outcomes.heading(problem).length()).max().orElse(0);
    problems.forEach(problem -> text.row(problem, idWidth, headingWidth));
    screen.gap();
    screen.line(
        new Span(Ink.STRONG, "Total:   "),
        new Span(ProblemText.ink(report.verdict()), Outcomes.heading(report.verdict())),
        Span.plain(", " + Outcomes.points(report.score(), report.maxScore())));
    text.more(byNeed.get(allPass ? 0 : 1));
  }

  /** Work in progress comes before work that has not begun. */
  private static int urgency(ProblemReport problem) {
    if (problem.verdict() == Verdict.PASS) {
      return 2;
    }
    NearestMiss miss = problem.nearestMiss();
    return Outcomes.isNotStarted(problem) || (miss != null && miss.className() == null) ? 1 : 0;
  }

  /** One problem of a report in full. */
  public static String problem(Report report, ProblemReport problem, Invocation invocation) {
    Screen screen = new Screen(Palette.of(invocation));
    new ProblemText(screen, new Sources(report.sources()), invocation).full(problem);
    return screen.toString();
  }

  /** One broken rule in full. */
  public static String finding(List<SourceText> sources, RuleResult rule, Invocation invocation) {
    Screen screen = new Screen(Palette.of(invocation));
    new FindingText(screen, new Sources(sources), invocation).full(rule);
    return screen.toString();
  }

  /** What {@code replay} prints: every step of the schedule, and then what came of it. */
  public static String replay(ReplayReport report, Invocation invocation) {
    Screen screen = new Screen(Palette.of(invocation));
    FindingText text = new FindingText(screen, new Sources(report.sources()), invocation);
    screen.line(
        Ink.STRONG, report.title() + " (" + report.problem() + "): one schedule, step by step");
    screen.gap();
    if (report.outcome() instanceof Replay.Fails fails) {
      String id = fails.finding().rule();
      text.unfolded(
          report.rules().stream().filter(rule -> rule.id().equals(id)).findFirst().orElseThrow(),
          fails.finding());
    } else if (report.outcome() instanceof Replay.Holds holds) {
      text.trace("The schedule", Row.all(holds.trace().steps()));
      screen.gap();
      screen.paragraph(
          new Span(Ink.GOOD, "HELD " + holds.rule() + "   "),
          Span.plain(
              (holds.diverged()
                      ? "The code has changed, so this run could not follow the old schedule to its end. "
                      : "")
                  + "The rule was not broken in this one run. Other schedules may still break it."));
      screen.command("  Next:  ", Outcomes.command("grade", invocation));
    } else if (report.outcome() instanceof Replay.Halted halted) {
      Verdict verdict = Verdict.of(halted.halt());
      screen.paragraph(
          new Span(ProblemText.ink(verdict), Outcomes.heading(verdict) + "   "),
          Span.plain(Words.sentence(halted.halt().message())));
      text.where(halted.halt().place());
    } else if (report.outcome() instanceof Replay.BadToken bad) {
      screen.paragraph(2, bad.reason());
    }
    return screen.toString();
  }
}
