package synclab.grader.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import synclab.grader.compile.Located;
import synclab.grader.config.Style;
import synclab.grader.config.Terms;
import synclab.grader.report.CompileError;
import synclab.grader.report.NearestMiss;
import synclab.grader.report.ProblemReport;
import synclab.grader.report.RuleResult;
import synclab.grader.report.RuleResult.Status;
import synclab.grader.report.Verdict;
import synclab.harness.problem.Problem;
import synclab.harness.problem.Rule;
import synclab.harness.result.Diagnosis;
import synclab.harness.result.EngineResult;
import synclab.harness.result.Finding;
import synclab.harness.result.Halt;
import synclab.harness.result.Place;

/** Turns what the engines saw into one problem's verdict and score. Runs in the parent. */
record Marker(Problem<?> problem, Terms terms) {
  /** The report on a problem for which no engine ran. */
  ProblemReport unjudged(Verdict verdict, String message) {
    return unjudged(verdict, message, null, List.of(), null);
  }

  ProblemReport broken(Located.Broken broken) {
    CompileError first = broken.errors().get(0);
    return unjudged(
        Verdict.COMPILE_ERROR,
        first.file() + " does not compile.",
        new Place(first.file(), first.line()),
        broken.errors(),
        null);
  }

  ProblemReport absent(Located.Absent absent) {
    return unjudged(
        Verdict.MISSING, absent.message(), absent.place(), List.of(), absent.nearestMiss());
  }

  private ProblemReport unjudged(
      Verdict verdict,
      String message,
      @Nullable Place place,
      List<CompileError> errors,
      @Nullable NearestMiss miss) {
    List<RuleResult> rules =
        terms.rules(problem).stream().map(rule -> skipped(rule, "nothing was run")).toList();
    return new ProblemReport(
        problem.id(),
        problem.title(),
        verdict,
        0,
        terms.points(),
        message,
        place,
        null,
        withPoints(rules, false),
        List.of(),
        errors,
        miss);
  }

  /** The report on a solution that the engines ran; the explorer's result comes first. */
  ProblemReport judged(String className, List<EngineResult> engines) {
    Halt halt =
        engines.stream()
            .map(EngineResult::halt)
            .filter(Objects::nonNull)
            .max(Comparator.comparing(Verdict::of))
            .orElse(null);
    boolean worked = engines.stream().anyMatch(EngineResult::worked);
    List<RuleResult> rules =
        withPoints(
            terms.rules(problem).stream().map(rule -> outcome(rule, engines)).toList(),
            halt == null && worked);
    boolean broken =
        rules.stream().anyMatch(rule -> rule.required() && rule.status() == Status.FAIL);
    Verdict verdict =
        halt != null ? Verdict.of(halt) : broken || !worked ? Verdict.FAIL : Verdict.PASS;
    int score =
        verdict == Verdict.PASS ? terms.points() : rules.stream().mapToInt(RuleResult::score).sum();
    String message = halt != null ? halt.message() : worked ? null : whyNothingWasEarned(engines);
    return new ProblemReport(
        problem.id(),
        problem.title(),
        verdict,
        score,
        terms.points(),
        message,
        halt == null ? null : halt.place(),
        className,
        rules,
        engines,
        List.of(),
        null);
  }

  private static String whyNothingWasEarned(List<EngineResult> engines) {
    boolean skeleton =
        engines.stream()
            .flatMap(engine -> engine.findings().stream())
            .map(Finding::diagnosis)
            .anyMatch(
                diagnosis ->
                    diagnosis != null && diagnosis.pattern() == Diagnosis.Pattern.NOT_STARTED);
    return skeleton
        ? "This problem has not been started."
        : "The solution never got the problem's job done, so the rules that it keeps earn nothing.";
  }

  private RuleResult outcome(Rule rule, List<EngineResult> engines) {
    String id = rule.id();
    EngineResult explorer = engines.get(0);
    Style style = terms.style();
    if (terms.skip().contains(id)) {
      return skipped(rule, "turned off");
    }
    Optional<Finding> finding;
    boolean checked;
    if (style != null && id.equals(Style.RULE)) {
      checked = explorer.halt() == null;
      finding = checked ? StyleCheck.judge(style, explorer) : Optional.empty();
    } else {
      checked =
          engines.stream()
              .anyMatch(engine -> engine.halt() == null && engine.judged().contains(id));
      finding = engines.stream().flatMap(engine -> engine.finding(id).stream()).findFirst();
    }
    if (finding.isEmpty() && !checked) {
      return skipped(
          rule,
          explorer.halt() == null
              ? "it does not apply to this solution"
              : "the explorer stopped early");
    }
    Status status = finding.isPresent() ? Status.FAIL : Status.PASS;
    return new RuleResult(
        rule,
        terms.requires(rule),
        status,
        finding.isEmpty() && explorer.exhaustive(id),
        0,
        0,
        finding.orElse(null),
        null);
  }

  private RuleResult skipped(Rule rule, String reason) {
    return new RuleResult(
        rule,
        terms.requires(rule),
        Status.SKIPPED,
        false,
        0,
        0,
        null,
        terms.skip().contains(rule.id()) ? "turned off" : reason);
  }

  private List<RuleResult> withPoints(List<RuleResult> results, boolean earning) {
    List<RuleResult> required =
        results.stream()
            .filter(result -> result.required() && !terms.skip().contains(result.rule().id()))
            .toList();
    List<Rule> counted =
        required.stream()
            .filter(result -> !earning || result.status() != Status.SKIPPED)
            .map(RuleResult::rule)
            .toList();
    Map<String, Integer> points = Points.of(terms, counted, problem);
    List<RuleResult> marked = new ArrayList<>();
    for (RuleResult result : results) {
      int worth = points.getOrDefault(result.rule().id(), 0);
      int earned = earning && result.status() == Status.PASS ? worth : 0;
      marked.add(
          new RuleResult(
              result.rule(),
              result.required(),
              result.status(),
              result.exhaustive(),
              earned,
              worth,
              result.finding(),
              result.reason()));
    }
    return List.copyOf(marked);
  }
}
