package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import synclab.grader.Ink;
import synclab.grader.Terminal;
import synclab.grader.report.CompileError;
import synclab.grader.report.Invocation;
import synclab.grader.report.NearestMiss;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;
import synclab.grader.report.Verdict;
import synclab.grader.report.text.Screen.Span;
import synclab.harness.result.Coverage;
import synclab.harness.result.Place;

/** Tells how a submission did on one problem. */
final class ProblemText {
  private static final int COMPILE_ERRORS = 5;

  private final Screen screen;
  private final Sources sources;
  private final Invocation invocation;
  private final FindingText findings;

  ProblemText(Screen screen, Sources sources, Invocation invocation) {
    this.screen = screen;
    this.sources = sources;
    this.invocation = invocation;
    this.findings = new FindingText(screen, sources, invocation);
  }

  void full(ProblemReport problem) {
    screen.line(
        new Span(Ink.STRONG, problem.title() + " (" + problem.problem() + "): "),
        new Span(ink(problem), Outcomes.heading(problem)),
        Span.plain(", " + Outcomes.points(problem.score(), problem.maxScore())));
    screen.gap();
    if (Outcomes.isNotStarted(problem)) {
      notStarted(problem);
      return;
    }
    reason(problem);
    List<RuleResult> broken = Outcomes.broken(problem);
    for (int i = 0; i < broken.size(); i++) {
      if (i == 0 && (broken.get(i).required() || problem.verdict() == Verdict.PASS)) {
        findings.full(broken.get(i));
        screen.gap();
      } else {
        findings.brief(broken.get(i));
      }
    }
    screen.gap();
    if (problem.verdict() == Verdict.PASS) {
      grounds(problem);
    } else if (problem.verdict() == Verdict.FAIL) {
      List<String> held =
          problem.rules().stream()
              .filter(rule -> rule.status() == RuleResult.Status.PASS && rule.required())
              .map(rule -> rule.rule().id())
              .toList();
      block("  Held:  ", Optional.of(Words.list(held)).filter(ids -> !ids.isEmpty()), List.of());
    }
  }

  /** Why the rules were not judged, or do not explain the score. */
  void reason(ProblemReport problem) {
    if (problem.message() != null) {
      screen.paragraph(2, Words.capital(Words.sentence(problem.message())));
    }
    findings.where(problem.place());
    Outcomes.meaning(problem.verdict()).ifPresent(meaning -> screen.paragraph(2, meaning));
    compileErrors(problem.compileErrors());
    if (problem.nearestMiss() != null) {
      shapes(problem.nearestMiss());
    }
    screen.gap();
  }

  /** One row of the table that ends a report on several problems. */
  void row(ProblemReport problem, int idWidth, int headingWidth) {
    String points = String.format(Locale.ROOT, "%3d/%-4d ", problem.score(), problem.maxScore());
    String id = Cells.pad(problem.problem(), idWidth) + "  ";
    String heading = Cells.pad(Outcomes.heading(problem), headingWidth) + "  ";
    int room = Screen.COLUMNS - Cells.width(id + heading + points);
    screen.line(
        new Span(Ink.STRONG, id),
        new Span(ink(problem), heading),
        Span.plain(points + Cells.cut(Terminal.safe(Outcomes.gist(problem)), room)));
  }

  void notStarted(ProblemReport problem) {
    screen.paragraph(
        2, "This solution has not been started: it still throws UnsupportedOperationException.");
    screen.gap();
    Outcomes.skeletonFinding(problem).ifPresent(finding -> findings.where(finding.place()));
    screen.command("  Read:  ", List.of(invocation.program(), "show", problem.problem()));
    screen.command("  Stuck: ", List.of(invocation.program(), "hint", problem.problem()));
  }

  /** What a pass rests on. */
  private void grounds(ProblemReport problem) {
    List<Coverage> coverage = Outcomes.coverage(problem);
    block(
        "  Proved:  ",
        ids(problem, "proved").map(ids -> ids + " held in"),
        CoverageWords.proved(coverage));
    block(
        "  Sampled: ",
        ids(problem, "sampled").map(ids -> ids + " held in every run, but that is no proof"),
        CoverageWords.sampled(coverage));
    Map<String, List<String>> skipped = new LinkedHashMap<>();
    problem.rules().stream()
        .filter(rule -> rule.status() == RuleResult.Status.SKIPPED)
        .forEach(
            rule ->
                skipped
                    .computeIfAbsent(
                        rule.reason() == null ? "" : " (" + rule.reason() + ")",
                        reason -> new ArrayList<>())
                    .add(rule.rule().id()));
    skipped.forEach(
        (reason, ids) -> screen.labelled("  Skipped: ", String.join(", ", ids) + reason));
    if (!problem.engines().isEmpty()) {
      screen.labelled("  Engines: ", String.join(" ", Outcomes.engines(problem.engines())));
    }
  }

  /** The rules with this status, if there are any. */
  private static Optional<String> ids(ProblemReport problem, String status) {
    List<String> ids =
        problem.rules().stream()
            .filter(rule -> Outcomes.status(rule).equals(status))
            .map(rule -> rule.rule().id())
            .toList();
    return ids.isEmpty() ? Optional.empty() : Optional.of(Words.list(ids));
  }

  private void block(String label, Optional<String> first, List<String> rest) {
    List<String> lines = Stream.concat(first.stream(), rest.stream()).toList();
    for (int i = 0; i < lines.size(); i++) {
      screen.labelled(i == 0 ? label : " ".repeat(label.length()), lines.get(i));
    }
  }

  void compileErrors(List<CompileError> errors) {
    for (CompileError error : errors.subList(0, Math.min(errors.size(), COMPILE_ERRORS))) {
      Place place = new Place(error.file(), error.line());
      List<String> message = error.message().lines().limit(6).toList();
      screen.gap();
      screen.paragraph(
          Span.plain("  "),
          new Span(
              Ink.STRONG,
              sources.locate(place) + ": " + (message.isEmpty() ? "" : message.get(0))));
      caret(sources.line(place), error.column());
      message.stream().skip(1).forEach(line -> screen.paragraph(6, line));
    }
    if (errors.size() > COMPILE_ERRORS) {
      screen.gap();
      screen.paragraph(
          2,
          "... and "
              + Words.count(errors.size() - COMPILE_ERRORS, "more error")
              + ". The first often causes the rest.");
    }
  }

  /** The line, or as much of it round the column as fits, and a mark under that column. */
  private void caret(String line, int column) {
    if (line.isBlank()) {
      return;
    }
    int at = Math.max(0, Math.min(column - 1, line.length()));
    String before = line.substring(0, at).stripLeading();
    if (Cells.width(before) > Screen.COLUMNS * 3 / 4) {
      before =
          "..." + before.substring(before.offsetByCodePoints(before.length(), -Screen.COLUMNS / 4));
    }
    screen.line(Ink.CODE, "      " + before + line.substring(at));
    screen.line(Ink.BAD, " ".repeat(6 + Cells.width(before)) + "^");
  }

  /** Side by side where both fit, else one above the other. */
  private void shapes(NearestMiss miss) {
    screen.gap();
    List<String> left = Stream.concat(Stream.of("Expected"), miss.expected().stream()).toList();
    List<String> right =
        miss.className() == null
            ? List.of()
            : Stream.concat(Stream.of("Nearest: " + miss.className()), miss.found().stream())
                .map(Terminal::safe)
                .toList();
    int leftWidth = left.stream().mapToInt(Cells::width).max().orElse(0) + 6;
    if (leftWidth + right.stream().mapToInt(Cells::width).max().orElse(0) <= Screen.COLUMNS) {
      for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
        screen.line(
            i == 0 ? Ink.STRONG : Ink.CODE,
            Cells.pad("  " + (i < left.size() ? left.get(i) : ""), leftWidth)
                + (i < right.size() ? right.get(i) : ""));
      }
    } else {
      for (List<String> side : List.of(left, right)) {
        for (int i = 0; i < side.size(); i++) {
          screen.paragraph(
              Span.plain(i == 0 ? "  " : "    "),
              new Span(i == 0 ? Ink.STRONG : Ink.CODE, side.get(i)));
        }
      }
    }
    screen.gap();
    miss.differences()
        .forEach(
            difference ->
                screen.paragraph(Span.plain("  - "), Span.plain(Words.sentence(difference))));
  }

  /** Says how to get one problem's report in full. */
  void more(ProblemReport problem) {
    screen.command(
        "In full: ", Outcomes.command("grade", invocation, "--problem", problem.problem()));
  }

  private static Ink ink(ProblemReport problem) {
    return Outcomes.isNotStarted(problem) ? Ink.NOTABLE : ink(problem.verdict());
  }

  static Ink ink(Verdict verdict) {
    return switch (verdict.exitCode()) {
      case 0 -> Ink.GOOD;
      case 1 -> Ink.BAD;
      default -> Ink.NOTABLE;
    };
  }
}
