package synclab.grader.report.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import synclab.grader.Ink;
import synclab.grader.report.Invocation;
import synclab.grader.report.RuleResult;
import synclab.grader.report.text.Screen.Span;
import synclab.harness.problem.Rule;
import synclab.harness.result.Finding;
import synclab.harness.result.Place;
import synclab.harness.result.Step;
import synclab.harness.result.ThreadState;

/** Tells one finding: in full, in brief, or with every step. */
final class FindingText {
  private static final int TRACE_ROWS = 20;
  private static final int STUCK_ROWS = 6;
  private static final String WHERE = "  Where: ";
  private static final String AGAIN = "  Again: ";

  private final Screen screen;
  private final Sources sources;
  private final Invocation invocation;

  FindingText(Screen screen, Sources sources, Invocation invocation) {
    this.screen = screen;
    this.sources = sources;
    this.invocation = invocation;
  }

  void full(RuleResult result) {
    Finding finding = Outcomes.finding(result);
    headline(result, Words.sentence(finding.message()));
    List<Row> rows = Abridging.abridge(finding, TRACE_ROWS);
    int all = finding.trace().steps().size();
    int told = rows.stream().filter(row -> !(row instanceof Row.Gap)).mapToInt(Row::size).sum();
    screen.gap();
    scenario(finding);
    trace(
        Outcomes.origin(finding)
            + (told < all ? " (" + told + " of " + Words.count(all, "step") + ")" : ""),
        rows);
    stuck(result.rule(), finding, STUCK_ROWS);
    lesson(result.rule(), finding);
    again(finding);
  }

  void brief(RuleResult result) {
    Finding finding = Outcomes.finding(result);
    Place place = finding.place();
    boolean named = place == null || finding.message().contains(place.toString());
    headline(result, Words.sentence(finding.message()) + (named ? "" : " (" + place + ")"));
    if (finding.replay() != null && finding.replay().length() <= Screen.COLUMNS) {
      again(finding);
    }
  }

  /** For {@code replay}: nothing is folded or left out. */
  void unfolded(Rule rule, Finding finding) {
    scenario(finding);
    trace("The schedule", Row.all(finding.trace().steps()));
    stuck(rule, finding, Integer.MAX_VALUE);
    screen.gap();
    screen.paragraph(
        new Span(Ink.BAD, "FAIL " + rule.id() + "   "),
        new Span(Ink.STRONG, Words.sentence(finding.message())));
    lesson(rule, finding);
  }

  private void headline(RuleResult result, String message) {
    String id = result.rule().id();
    screen.paragraph(
        result.required()
            ? new Span(Ink.BAD, "FAIL " + id + "   ")
            : new Span(Ink.NOTABLE, "ADVICE " + id + "   "),
        Span.plain(message + (result.required() ? "" : " This costs no points.")));
  }

  private void scenario(Finding finding) {
    if (!finding.scenario().isBlank() && !finding.trace().steps().isEmpty()) {
      screen.paragraph(Span.plain("  Scenario: "), Span.plain(Words.sentence(finding.scenario())));
    }
  }

  void trace(String heading, List<Row> rows) {
    if (!rows.isEmpty()) {
      new TraceTable(rows, sources).writeTo(screen, heading);
    }
  }

  /** Who waits for what, where that is what the finding is about. */
  private void stuck(Rule rule, Finding finding, int limit) {
    List<Step> steps = finding.trace().steps();
    boolean hang = rule.id().equals(Rule.PROGRESS.id());
    boolean aboutWaiting =
        hang
            || steps.stream()
                .noneMatch(step -> step.kind() == Step.Kind.FAULT && step.place() != null);
    List<ThreadState> stuck = Waiters.stuck(finding.trace());
    if (stuck.isEmpty() || !aboutWaiting) {
      return;
    }
    Set<@Nullable Place> places = new HashSet<>();
    stuck.forEach(state -> places.add(state.place()));
    Place common = places.size() == 1 ? stuck.get(0).place() : null;
    screen.gap();
    screen.line(
        new Span(
            Ink.STRONG,
            (hang ? "  Now stuck" : "  Now waiting")
                + (common == null ? ":" : " at " + common + "   ")),
        new Span(
            Ink.CODE, common == null ? "" : Cells.cut(sources.code(common), Screen.COLUMNS / 2)));
    String mainFile = finding.place() == null ? "" : finding.place().file();
    Map<String, List<String>> alike = new LinkedHashMap<>();
    for (ThreadState state : finding.trace().end()) {
      if (stuck.contains(state)
          || stuck.stream().anyMatch(waiter -> state.thread().equals(waiter.heldBy()))) {
        Place place = state.place();
        String where =
            place == null || place.equals(common)
                ? ""
                : (place.file().equals(mainFile) ? "at line " + place.line() : "at " + place) + " ";
        alike
            .computeIfAbsent(where + Waiters.standing(state), standing -> new ArrayList<>())
            .add(state.thread());
      }
    }
    int shown = alike.size() <= limit ? limit : limit - 1;
    alike.entrySet().stream()
        .limit(shown)
        .forEach(
            group ->
                screen.paragraph(
                    6,
                    (group.getValue().size() == 1
                            ? group.getValue().get(0)
                            : "each of " + Words.threads(group.getValue()))
                        + " "
                        + group.getKey()));
    if (alike.size() > shown) {
      screen.paragraph(
          6,
          "... and "
              + Words.threads(alike.values().stream().skip(shown).flatMap(List::stream).toList()));
    }
  }

  private void lesson(Rule rule, Finding finding) {
    screen.gap();
    screen.labelled("  Rule:  ", rule.text());
    Advice.diagnosis(finding).ifPresent(diagnosis -> screen.labelled("  Why:   ", diagnosis));
    where(finding.place());
    screen.labelled("  Think: ", Advice.nudge(rule, finding));
  }

  void where(@Nullable Place place) {
    if (place != null) {
      String start = sources.locate(place) + "   ";
      int room = Math.max(Screen.COLUMNS / 2, Screen.COLUMNS - Cells.width(WHERE + start));
      screen.labelled(WHERE, start + Cells.cut(sources.code(place), room));
    }
  }

  private void again(Finding finding) {
    Outcomes.replay(finding, invocation).ifPresent(command -> screen.command(AGAIN, command));
  }
}
